import { button, element } from '../page/element';
import { __, pageLocale, sprintf } from '../page/words';
import { fetchDays, type Days } from './days';
import type { Jump, Stream } from './stream';

/** Arrow keys that are held down make one jump. */
const SETTLE_MS = 150;

const figure = ( number: number ) => number.toLocaleString( pageLocale() );

const month = ( time?: string ) =>
	time
		? new Date( time ).toLocaleDateString( pageLocale(), {
				month: 'short',
				year: 'numeric',
			} )
		: '';

/** A slider over all the posts of a thread: upright beside them, or a bar below them on a narrow screen. */
export class Timeline {
	readonly element: HTMLElement;

	private readonly slider = element( 'input', {
		type: 'range',
		min: '1',
		'aria-label': __( 'Position in the thread', 'oforum' ),
	} );
	private readonly count = element( 'b', { dir: 'ltr' } );
	private readonly date = element( 'span' );
	private readonly error = element( 'p', { role: 'alert' } );
	private readonly first: HTMLElement;
	private readonly last: HTMLElement;

	/** While the reader moves the slider, scrolling must not. */
	private isHeld = false;
	private timer?: ReturnType< typeof setTimeout >;
	private days?: Promise< Days | undefined >;

	constructor(
		private readonly stream: Stream,
		private readonly jump: Jump
	) {
		const goTo = button(
			'of-tool of-timeline__go',
			__( 'Go to…', 'oforum' ),
			() =>
				import( './go-to' ).then(
					( { askWhere } ) => askWhere( stream, jump ),
					() => this.showFailure()
				)
		);
		goTo.ariaHasPopup = 'dialog';
		goTo.dataset.ofGoTo = '';

		this.first = button( 'of-tool of-timeline__end', '', () =>
			this.go( 1, true )
		);
		this.last = button( 'of-tool of-timeline__end', '', () =>
			this.go( stream.postCount, true )
		);
		this.element = element(
			'nav',
			{ class: 'of-timeline', 'aria-label': __( 'Timeline', 'oforum' ) },
			this.error,
			this.first,
			element(
				'div',
				{ class: 'of-timeline__track' },
				this.slider,
				element(
					'div',
					{ 'aria-hidden': 'true' },
					this.count,
					this.date
				)
			),
			this.last,
			goTo
		);

		this.slider.addEventListener( 'input', () => this.preview() );
		// A slider that is let go where it started fires no change.
		for ( const type of [ 'change', 'pointerup', 'pointercancel' ] ) {
			this.slider.addEventListener( type, () => this.goSoon() );
		}
		this.slider.addEventListener( 'keydown', ( event ) =>
			this.press( event )
		);

		// On a narrow screen this bar is all that stays in view.
		const reply = stream.thread.querySelector(
			'.of-side [data-of-action="reply"]'
		);
		if ( reply ) {
			this.element.append( reply.cloneNode( true ) );
		}
	}

	/** Shows the post that is being read. */
	follow( number: number, time?: string ): void {
		const { firstAt, lastAt } = this.stream.thread.dataset;

		labelEnd( this.first, __( 'First post', 'oforum' ), month( firstAt ) );
		labelEnd( this.last, __( 'Last post', 'oforum' ), month( lastAt ) );
		if ( ! this.isHeld ) {
			this.show( number, month( time ) );
		}
	}

	private press( event: KeyboardEvent ): void {
		const pages = { PageDown: 1, PageUp: -1 }[ event.key ];
		if ( event.key === 'Enter' ) {
			this.go( this.slider.valueAsNumber, true );
		} else if ( pages ) {
			// Left to itself, a slider would go back at Page Down.
			event.preventDefault();
			this.slider.valueAsNumber += pages * window.OF.perPage;
			this.preview();
			this.goSoon();
		}
	}

	private show( number: number, date: string ): void {
		const total = this.stream.postCount;
		const position = sprintf(
			/* translators: 1: a post's number, 2: how many posts the thread has. */
			__( 'Post %1$s of %2$s', 'oforum' ),
			figure( number ),
			figure( total )
		);

		this.slider.max = String( total );
		this.slider.value = String( number );
		this.slider.setAttribute(
			'aria-valuetext',
			date ? `${ position }, ${ date }` : position
		);
		this.count.textContent = `${ figure( number ) } / ${ figure( total ) }`;
		this.date.textContent = date;
		this.element.style.setProperty(
			'--_part',
			String( ( number - 1 ) / ( total - 1 || 1 ) )
		);
	}

	private async preview(): Promise< void > {
		this.isHeld = true;
		clearTimeout( this.timer );
		this.show( this.slider.valueAsNumber, '' );

		const days = await ( this.days ??= fetchDays( this.stream.thread ) );
		const number = this.slider.valueAsNumber;
		const day = days
			?.filter( ( { post_number: first } ) => first <= number )
			.at( -1 );
		if ( day && this.isHeld ) {
			this.show( number, month( `${ day.date }T12:00` ) );
		}
	}

	private goSoon(): void {
		clearTimeout( this.timer );
		if ( this.isHeld ) {
			this.timer = setTimeout(
				() => this.go( this.slider.valueAsNumber, false ),
				SETTLE_MS
			);
		}
	}

	private async go( number: number, takesFocus: boolean ): Promise< void > {
		clearTimeout( this.timer );
		this.isHeld = true;
		this.error.replaceChildren();
		this.show(
			number,
			number === this.slider.valueAsNumber ? this.date.textContent : ''
		);

		if ( ! ( await this.jump( number, takesFocus ) ) ) {
			this.showFailure();
		}
		// Otherwise the slider has moved on in the meantime.
		if ( number === this.slider.valueAsNumber ) {
			this.isHeld = false;
			this.element.dispatchEvent( new Event( 'settled' ) );
		}
	}

	private showFailure(): void {
		this.error.textContent = __(
			'These replies could not be loaded.',
			'oforum'
		);
	}
}

/** It shows a month, and says which end that is. */
function labelEnd( end: HTMLElement, name: string, date: string ): void {
	if ( end.textContent !== date ) {
		end.textContent = date;
		end.title = name;
		end.ariaLabel = `${ name }, ${ date }`;
	}
}
