import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { limitGuesses, LIMITS, WINDOW_MINUTES } from '@/lib/platform/sign-in-limits';
import { PASSWORD } from '@/test/access/client';
import { addPerson, join, tokenOf } from '@/test/access/study';
import { withOwnInstallation } from '@/test/installation';
import { mayStartStudies } from './accounts';
import { acceptInvitation, findInvitation, invite, openInvitations, withdrawInvitation } from './invitations';
import { memberOf } from './members';
import { createStudy } from '../study/studies';
import { bearerOf, listTokens, revokeToken } from './api-tokens';
import { changePassword, resetByCommand, resetByOwner, resetPassword, userToReset } from './passwords';
import { changeRole, removeMember } from './team';

withOwnInstallation();

const PAST = { data: { expiresAt: new Date(Date.now() - 1000) } };
const NEW_PASSWORD = 'another long password';
const newPerson = () => db().user.create({ data: { name: 'Member', email: `${randomUUID()}@example.org` } });

async function newOwner(person) {
  const { id: userId } = person ?? (await newPerson());
  const { id } = await createStudy(userId, { name: randomUUID(), preset: 'white-shark', timezone: 'UTC' });
  return memberOf(id, userId);
}

let administrator;
beforeAll(async () => void (administrator = await newPerson()));

describe('an invitation', () => {
  it('gives its role, once', async () => {
    const [owner, { id: userId }] = [await newOwner(), await newPerson()];
    const token = await invite(owner, 'viewer');
    await acceptInvitation(token, { userId });
    expect(await memberOf(owner.studyId, userId)).toMatchObject({ role: 'viewer' });
    expect(await mayStartStudies(userId)).toBe(false);
    await expect(acceptInvitation(token, { userId: administrator.id })).rejects.toThrow(
      'expired or been used',
    );
    await expect(invite(owner, 'admiral')).rejects.toThrow('Choose a role');
  });

  it('expires, and can be withdrawn', async () => {
    const owner = await newOwner();
    const old = await invite(owner, 'researcher');
    await db().invitation.updateMany(PAST);
    await expect(acceptInvitation(old, { userId: administrator.id })).rejects.toThrow('expired');
    const fresh = await invite(owner, 'researcher');
    await withdrawInvitation(owner, (await openInvitations(owner.studyId))[0].tokenHash);
    expect(await findInvitation(fresh)).toBeNull();
  });

  it('is no way back for an owner who has been removed', async () => {
    const owner = await newOwner();
    const second = await join(owner.studyId, await newPerson(), 'owner');
    const token = await invite(second, 'owner');
    await removeMember(owner, second.userId);
    expect(await findInvitation(token)).toBeNull();
    await expect(invite(second, 'owner')).rejects.toThrow('not in the study');
  });
});

it('keeps an owner, even when two remove each other at once', async () => {
  const one = await newOwner();
  await expect(changeRole(one, one.userId, 'viewer')).rejects.toThrow('needs an owner');
  await expect(removeMember(one, one.userId)).rejects.toThrow('needs an owner');
  const two = await join(one.studyId, await newPerson(), 'owner');
  await Promise.allSettled([removeMember(one, two.userId), removeMember(two, one.userId)]);
  expect(await db().membership.count({ where: { studyId: one.studyId, role: 'owner' } })).toBe(1);
});

describe('an API token', () => {
  it('follows its holder’s role, and does not come back with them', async () => {
    const [owner, person] = [await newOwner(), await newPerson()];
    const token = await tokenOf(await join(owner.studyId, person, 'researcher'));
    await changeRole(owner, person.id, 'viewer');
    expect((await bearerOf(token)).member.role).toBe('viewer');
    await removeMember(owner, person.id);
    await join(owner.studyId, person, 'researcher');
    expect(await bearerOf(token)).toBeNull();
  });

  it('is stored as a hash, expires, and is revoked by its holder alone', async () => {
    const owner = await newOwner();
    const [revoked, expired] = [await tokenOf(owner), await tokenOf(owner)];
    expect(JSON.stringify(await db().apiToken.findMany())).not.toContain(revoked);
    const [{ id }] = await listTokens(owner);
    await revokeToken(await join(owner.studyId, await newPerson(), 'owner'), id);
    expect(await bearerOf(revoked)).not.toBeNull();
    await revokeToken(owner, id);
    expect(await bearerOf(revoked)).toBeNull();
    expect(await bearerOf(expired)).not.toBeNull();
    await db().apiToken.updateMany(PAST);
    expect(await bearerOf(expired)).toBeNull();
  });
});

describe('a reset link', () => {
  it('sets the password once, and ends the tokens', async () => {
    const [owner, person] = [await newOwner(), await addPerson('Member', 'forgetful@example.org')];
    const apiToken = await tokenOf(await join(owner.studyId, person, 'researcher'));
    const [replaced, token] = [await resetByOwner(owner, person.id), await resetByOwner(owner, person.id)];
    expect(await userToReset(replaced)).toBeNull();
    await expect(resetPassword(token, 'short')).rejects.toThrow('at least 10');
    await resetPassword(token, NEW_PASSWORD);
    await expect(resetPassword(token, PASSWORD)).rejects.toThrow('expired or been used');
    expect(await bearerOf(apiToken)).toBeNull();
    const change = (current) => changePassword(person, { current, password: PASSWORD }, 'here');
    await expect(change(PASSWORD)).rejects.toThrow('not your current password');
    await change(NEW_PASSWORD);
  });

  it('gives an owner no account that opens more than they own', async () => {
    const [owner, person] = [await newOwner(), await newPerson()];
    await expect(resetByOwner(owner, person.id)).rejects.toThrow('not in the study');
    await join(owner.studyId, person, 'viewer');
    const early = await resetByOwner(owner, person.id);
    await join((await newOwner()).studyId, person, 'researcher');
    expect(await userToReset(early)).toBeNull();
    await expect(resetByOwner(owner, person.id)).rejects.toThrow('finmark reset-password');
    await join(owner.studyId, administrator, 'viewer');
    await expect(resetByOwner(owner, administrator.id)).rejects.toThrow('finmark reset-password');

    const token = await resetByCommand(` ${person.email.toUpperCase()}`);
    expect(await userToReset(token)).toMatchObject({ id: person.id });
    await db().passwordReset.updateMany(PAST);
    expect(await userToReset(token)).toBeNull();
  });
});

describe('guessing passwords', () => {
  const guess = (email, address, isRight = false) => limitGuesses(email, address, async () => isRight);
  const fill = async (times, one) => {
    for (let index = 0; index < times; index++) expect(await one(index)).toBe(false);
  };

  it('stops one address, even with the right password, but not the account’s holder elsewhere', async () => {
    await fill(LIMITS.accountFromAddress, () => guess('a@example.org', 'guesser'));
    await expect(guess(' A@example.org', 'guesser', true)).rejects.toThrow('Too many');
    expect(await guess('a@example.org', 'holder', true)).toBe(true);
    await db().signInAttempt.updateMany({
      data: { createdAt: new Date(Date.now() - WINDOW_MINUTES * 60_001) },
    });
    expect(await guess('a@example.org', 'guesser', true)).toBe(true);
  });

  it('forgets guesses that a wrong clock dated in the future', async () => {
    await fill(LIMITS.accountFromAddress, () => guess('e@example.org', 'laptop'));
    await db().signInAttempt.updateMany({ data: { createdAt: new Date('2099-01-01') } });
    expect(await guess('e@example.org', 'laptop', true)).toBe(true);
  });

  it('stops many accounts from one address, and one account from many', async () => {
    await fill(LIMITS.address, (index) => guess(`${index}@example.org`, 'sprayer'));
    await expect(guess('b@example.org', 'sprayer')).rejects.toThrow('Too many');
    await fill(LIMITS.account, (index) => guess('c@example.org', `address ${index}`));
    await expect(guess('c@example.org', 'one more')).rejects.toThrow('Too many');
  });

  it('counts guesses that arrive together', async () => {
    const outcomes = await Promise.allSettled(
      Array.from({ length: 40 }, () => guess('d@example.org', 'hasty')),
    );
    const tried = outcomes.filter(({ status }) => status === 'fulfilled');
    expect(tried.length).toBeLessThanOrEqual(LIMITS.accountFromAddress);
  });
});
