'use client';

import { Check } from 'lucide-react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { fieldsOf } from './form';
import {
  controlsOf,
  isChoice,
  describeField,
  savedText,
  showText,
  wasTypedInto,
  type FieldDescription,
} from './live/controls';
import { ObjectionNotice } from './live/objection-notice';
import { liveStore, type Save } from './live/store';
import { ErrorNotice } from './notice';

interface Props {
  /** Gets the changed fields alone, so that it never puts back what a colleague has just changed. */
  save: Save;
  /** Tells it from every other form, so that what is typed outlives a reload. The id of its row will do. */
  name?: string;
  children: ReactNode;
  className?: string;
}

/** Saves each field as it is left, also by leaving the page. What the server holds back stays on screen, with the reason. */
export function LiveForm(props: Props) {
  return <NamedForm key={props.name} {...props} />;
}

function NamedForm({ save, name: formName, children, className }: Props) {
  const [store] = useState(() => liveStore(formName));
  const { edits, objections, error, status, type, send, keep, retype, drop } = useStore(store);
  const [descriptions, setDescriptions] = useState<Partial<Record<string, FieldDescription>>>({});
  const ref = useRef<HTMLFormElement>(null);
  /** Each field's text before the latest key. */
  const shown = useRef<Record<string, string>>({});

  function noteTyping(form: HTMLFormElement, name: string, seen = shown.current[name] ?? ''): void {
    const [text, isIncomplete] = [fieldsOf(form)[name] ?? '', controlsOf(form, name)[0].validity.badInput];
    type(name, { text, seen, isIncomplete });
    shown.current[name] = text;
  }

  /** Fields show what is saved, unless they hold something that is not. */
  function show(names?: string[]): void {
    const form = ref.current;
    if (!form) return;
    for (const name of names ?? new Set(controlsOf(form).map((control) => control.name))) {
      const edit = store.getState().edits[name];
      const text = edit?.text ?? savedText(form, name);
      if (text !== undefined && !edit?.isIncomplete) showText(form, name, text);
      shown.current[name] = text ?? fieldsOf(form)[name] ?? '';
    }
  }

  const sendAll = (): void => void send(save, Object.keys(store.getState().edits));
  const onLeaving = useEffectEvent(sendAll);
  const onDrawn = useEffectEvent(() => show());
  const onArriving = useEffectEvent((form: HTMLFormElement) => {
    const controls = controlsOf(form);
    drop(
      Object.entries(store.getState().edits).flatMap(([name, edit]) =>
        edit?.isIncomplete || !controls.some((one) => one.name === name) ? name : [],
      ),
    );
    for (const { name } of controls.filter(wasTypedInto)) noteTyping(form, name, savedText(form, name));
    setDescriptions(Object.fromEntries(controls.map((control) => [control.name, describeField(control)])));
  });

  useLayoutEffect(() => void (ref.current && onArriving(ref.current)), []);
  useLayoutEffect(() => onDrawn(), [children]);
  useEffect(() => {
    function unload(): void {
      store.setState({ lastEdits: store.getState().edits });
      onLeaving();
    }
    // What a reload cut off. It cannot overwrite anything newer, since it goes with what was seen.
    onLeaving();
    addEventListener('beforeunload', unload);
    return () => {
      removeEventListener('beforeunload', unload);
      store.setState({ lastEdits: {} });
      onLeaving();
    };
  }, [store]);

  return (
    <form
      ref={ref}
      noValidate
      autoComplete="off"
      className="relative grid gap-2"
      onChange={({ target, currentTarget: form }) => {
        noteTyping(form, target.name);
        if (controlsOf(form, target.name).some(isChoice)) void send(save, [target.name]);
      }}
      onBlur={({ target: { name }, currentTarget: form }) => {
        const edit = store.getState().edits[name];
        if (!edit || (edit.isDone && !edit.isIncomplete)) return;
        // Clearing the rest of a half-typed date is no change to the browser.
        noteTyping(form, name);
        void send(save, [name]);
      }}
      onSubmit={(event) => {
        event.preventDefault();
        sendAll();
      }}
    >
      <div className={className}>{children}</div>
      <button hidden />
      <ErrorNotice error={error} retry={sendAll} />
      {objections.map((objection) => {
        const { fields, message } = objection;
        const [name] = fields;
        return (
          <ObjectionNotice
            key={`${name} ${message}`}
            {...{ objection, description: descriptions[name], mine: edits[name]?.text ?? '' }}
            keep={() => {
              keep(message);
              void send(save, fields);
            }}
            overwrite={(text, seen) => {
              retype(name, { text, seen });
              show([name]);
              void send(save, fields);
            }}
            drop={() => {
              drop(fields);
              show(fields);
            }}
          />
        );
      })}
      <span role="status" className="text-soft absolute -top-5 right-0 flex items-center gap-1 text-xs">
        {status === 'saving' && 'Saving…'}
        {status === 'saved' && (
          <>
            <Check className="size-3.5" /> Saved
          </>
        )}
      </span>
    </form>
  );
}
