import { useEffect, useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { messageOf } from '../api';
import { layer } from './layer';
import { toast } from './toast';

export interface MenuItem {
	label: string;
	run: () => unknown;
}

interface Props {
	anchor: HTMLElement;
	items: MenuItem[];
	row?: boolean;
}

const MARGIN = 8;
const render = layer();
let opened = 0;

/** Runs what a member chose, and says so if it fails. */
export const attempt = ( run: () => unknown ): Promise< unknown > =>
	Promise.resolve()
		.then( run )
		.catch( ( error ) => toast( messageOf( error ) ) );

function Menu( { anchor, items, row }: Props ) {
	const element = useRef< HTMLDivElement >( null );
	const close = () => {
		render( null );
		anchor.focus();
	};

	useLayoutEffect( () => {
		const menu = element.current!;
		const { top, bottom, left, width } = anchor.getBoundingClientRect();
		const fitsBelow =
			bottom + menu.offsetHeight + MARGIN < window.innerHeight;
		const furthest =
			document.documentElement.clientWidth - menu.offsetWidth - MARGIN;
		menu.style.top = `${ Math.max( MARGIN, fitsBelow ? bottom + 4 : top - menu.offsetHeight - 4 ) }px`;
		menu.style.left = `${ Math.max( MARGIN, Math.min( furthest, left + ( width - menu.offsetWidth ) / 2 ) ) }px`;
		menu.querySelector( 'button' )?.focus( { preventScroll: true } );
	}, [ anchor ] );

	useEffect( () => {
		const dismiss = ( event: Event ) =>
			element.current?.contains( event.target as Node ) || render( null );
		const types = [ 'pointerdown', 'wheel' ];
		anchor.setAttribute( 'aria-expanded', 'true' );
		types.forEach( ( type ) => document.addEventListener( type, dismiss ) );

		return () => {
			anchor.removeAttribute( 'aria-expanded' );
			types.forEach( ( type ) =>
				document.removeEventListener( type, dismiss )
			);
		};
	}, [ anchor ] );

	const onKeyDown = ( event: KeyboardEvent< HTMLElement > ) => {
		const buttons = [ ...event.currentTarget.querySelectorAll( 'button' ) ];
		const forward = document.dir === 'rtl' ? -1 : 1;
		const step = {
			ArrowDown: 1,
			ArrowUp: -1,
			ArrowRight: forward,
			ArrowLeft: -forward,
		}[ event.key ];
		if ( step ) {
			event.preventDefault();
			buttons
				.at(
					( buttons.indexOf( event.target as HTMLButtonElement ) +
						step ) %
						buttons.length
				)
				?.focus();
		} else if ( event.key === 'Escape' || event.key === 'Tab' ) {
			event.preventDefault();
			close();
		}
	};

	return (
		<div
			ref={ element }
			className={ `of-popover of-menu ${ row ? 'of-menu--row' : '' }` }
			role="menu"
			tabIndex={ -1 }
			aria-label={ anchor.getAttribute( 'aria-label' ) ?? undefined }
			onKeyDown={ onKeyDown }
		>
			{ items.map( ( { label, run }, index ) => (
				<button
					key={ index }
					type="button"
					role="menuitem"
					className="of-tool"
					onClick={ () => {
						close();
						attempt( run );
					} }
				>
					{ label }
				</button>
			) ) }
		</div>
	);
}

export const openMenu = ( props: Props ): void =>
	render( <Menu key={ ++opened } { ...props } /> );
