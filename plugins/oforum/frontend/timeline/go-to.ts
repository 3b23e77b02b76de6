import { button, element } from '../page/element';
import { openDialog } from '../page/plain-dialog';
import { __ } from '../page/words';
import { fetchDays } from './days';
import type { Jump, Stream } from './stream';

function field(
	id: string,
	label: string,
	input: HTMLInputElement
): HTMLElement {
	input.id = id;
	input.className = 'of-input';

	return element(
		'div',
		{ class: 'of-field' },
		element( 'label', { for: id }, label ),
		input
	);
}

/** The first post on or after a day, or else the last one. Undefined if the site did not answer. */
async function numberAt(
	date: string,
	stream: Stream
): Promise< number | undefined > {
	const days = await fetchDays( stream.thread );

	return (
		days &&
		( days.find( ( day ) => day.date >= date )?.post_number ??
			stream.postCount )
	);
}

export function askWhere( stream: Stream, jump: Jump ): void {
	const number = element( 'input', {
		type: 'number',
		min: '1',
		max: String( stream.postCount ),
		placeholder: `1–${ stream.postCount }`,
		required: '',
	} );
	const date = element( 'input', { type: 'date' } );
	const error = element( 'p', {
		class: 'of-error',
		role: 'alert',
		hidden: '',
	} );
	const form = element(
		'form',
		{ class: 'of-form' },
		field( 'of-go-number', __( 'Post number', 'oforum' ), number ),
		field( 'of-go-date', __( 'Or a date', 'oforum' ), date ),
		error,
		element(
			'div',
			{ class: 'of-actions of-actions--end' },
			button( 'of-button', __( 'Cancel', 'oforum' ), () =>
				dialog.close()
			),
			element(
				'button',
				{ class: 'of-button of-button--primary' },
				__( 'Go', 'oforum' )
			)
		)
	);
	const dialog = openDialog( __( 'Go to a post', 'oforum' ), form );

	// One of the two counts: whichever was filled in last.
	form.addEventListener( 'input', ( { target } ) => {
		( target === date ? number : date ).value = '';
		number.required = ! date.value;
	} );
	form.addEventListener( 'submit', async ( event ) => {
		event.preventDefault();
		const wanted = date.value
			? await numberAt( date.value, stream )
			: number.valueAsNumber;

		if ( wanted && ( await jump( wanted, false ) ) ) {
			// A post can take the focus only once the dialog is gone.
			dialog.close();
			await jump( wanted, true );
		} else {
			error.hidden = false;
			error.textContent = __(
				'These replies could not be loaded.',
				'oforum'
			);
		}
	} );
}
