import { useCallback, useRef, useState } from 'react';
import { recall, remember } from '../page/storage';
import { firstDraft } from './draft';
import { draftName, type Draft, type Task } from './task';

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
	const latest = useRef( draft );
	const finished = useRef( false );

	const change = useCallback(
		( changes: Partial< Draft > ) => {
			latest.current = { ...latest.current, ...changes };
			setDraft( latest.current );
			if ( ! finished.current ) {
				remember( name, latest.current );
			}
		},
		[ name ]
	);
	const discard = () => {
		finished.current = true;
		remember( name, null );
	};

	return { draft, change, discard };
}
