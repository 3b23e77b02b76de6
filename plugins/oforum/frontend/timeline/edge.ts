import { button, element } from '../page/element';
import { __ } from '../page/words';

export type Side = 'earlier' | 'later';

/** What stands before the first loaded page or after the last: a button for more, or why there is none. */
export class Edge {
	readonly element: HTMLElement;
	/** After a failure nothing is fetched until the reader asks. */
	hasFailed = false;
	loading?: Promise< void >;

	private readonly label: string;
	private readonly button: HTMLButtonElement;
	private readonly error = element( 'p', { role: 'alert' } );

	constructor( side: Side, onPress: () => unknown ) {
		this.label =
			side === 'earlier'
				? __( 'Show earlier replies', 'oforum' )
				: __( 'Show later replies', 'oforum' );
		this.button = button( 'of-button', this.label, onPress );
		this.element = element(
			'div',
			{ class: 'of-edge' },
			this.error,
			this.button
		);
	}

	showLoading(): void {
		this.reset();
		this.button.ariaBusy = 'true';
	}

	showFailure( url: string ): void {
		this.reset();
		this.hasFailed = true;
		this.button.textContent = __( 'Try again', 'oforum' );
		this.error.className = 'of-error';
		this.error.append(
			__( 'These replies could not be loaded.', 'oforum' ),
			' ',
			element( 'a', { href: url }, __( 'Open their page', 'oforum' ) )
		);
	}

	reset(): void {
		this.hasFailed = false;
		this.button.ariaBusy = null;
		this.button.textContent = this.label;
		this.error.className = '';
		this.error.replaceChildren();
	}
}
