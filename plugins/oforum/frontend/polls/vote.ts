import { call } from '../api';
import { show } from '../page/refresh';
import type { Target } from '../page/target';

let voting: Promise< unknown > = Promise.resolve();

/** Pressing a chosen option takes it back. */
export function vote( { button, threadId }: Target ): Promise< unknown > {
	const option = Number( button.dataset.option );
	const find = ( selector: string ) => [
		...document.querySelectorAll< HTMLElement >(
			`[data-of-thread="${ threadId }"] ${ selector }`
		),
	];

	// One at a time, or a quick second choice would be sent without the first.
	voting = voting
		.catch( () => {} )
		.then( async () => {
			const chosen = find( '[data-option][aria-pressed="true"]' ).map(
				( { dataset } ) => Number( dataset.option )
			);
			const others = find( '[data-of-poll="multiple"]' ).length
				? chosen.filter( ( index ) => index !== option )
				: [];

			await call( 'castBallot', {
				id: threadId,
				choices: chosen.includes( option )
					? others
					: [ ...others, option ],
			} );
			await show();
			find( `[data-option="${ option }"]` )[ 0 ]?.focus( {
				preventScroll: true,
			} );
		} );

	return voting;
}
