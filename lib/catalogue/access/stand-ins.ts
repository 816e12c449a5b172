/** Roles that act in demo studies. They have no password and belong to no study. */
export const STAND_INS = {
  fieldTeam: {
    id: 'demo-field-team',
    name: 'Field team (demo)',
    email: 'field-team@demo.invalid',
    standIn: true,
  },
  thirdMember: {
    id: 'demo-third-member',
    name: 'Third member (demo)',
    email: 'third-member@demo.invalid',
    standIn: true,
  },
  secondReviewer: {
    id: 'demo-second-reviewer',
    name: 'Second reviewer (demo)',
    email: 'second-reviewer@demo.invalid',
    standIn: true,
  },
};
