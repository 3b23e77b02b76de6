import { useCallback, useRef, useState } from 'react';
import { recall, remember } from '../page/storage';
import { firstDraft } from './draft';
import { draftName, type Draft, type Task } from './task';

export type Saving = 'untouched' | 'saved' | 'failed';

/** What is being written. Each change is stored at once, so a reload or an expired sign-in loses nothing. */
export function useDraft( task: Task ) {
	const name = draftName( task );
	const [ draft, setDraft ] = useState(
		() =>
			recall< Draft >( name ) ??
			firstDraft(
				task,
				window.oforumBoot.markdown && recall( 'mode' ) === 'markdown'
					? 'markdown'
					: 'rich'
			)
	);
	const [ saving, setSaving ] = useState< Saving >( () =>
		recall( name ) ? 'saved' : 'untouched'
	);
	const latest = useRef( draft );
	const finished = useRef( false );

	const change = useCallback(
		( changes: Partial< Draft > ) => {
			latest.current = { ...latest.current, ...changes };
			setDraft( latest.current );
			if ( ! finished.current ) {
				setSaving(
					remember( name, latest.current ) ? 'saved' : 'failed'
				);
			}
		},
		[ name ]
	);
	const discard = () => {
		finished.current = true;
		remember( name, null );
	};

	return { draft, saving, change, discard };
}
