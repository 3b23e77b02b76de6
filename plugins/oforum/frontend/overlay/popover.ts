import {
	createElement,
	Fragment,
	useEffect,
	useLayoutEffect,
	useRef,
	type ReactNode,
	type RefObject,
} from 'react';
import { layer } from './layer';

const MARGIN = 8;
const render = layer();
let opened = 0;

/** One is open at a time. */
export const openPopover = ( content: ReactNode ): void =>
	render( createElement( Fragment, { key: ++opened }, content ) );

export const closePopover = (): void => render( null );

/** Places an element by its button, and closes it at a click or a scroll elsewhere. */
export function usePopover(
	anchor: HTMLElement
): RefObject< HTMLDivElement | null > {
	const element = useRef< HTMLDivElement >( null );

	useLayoutEffect( () => {
		const panel = element.current!;
		const place = () => {
			const { top, bottom, left, width } = anchor.getBoundingClientRect();
			const below =
				bottom + panel.offsetHeight + MARGIN < window.innerHeight;
			const furthest =
				document.documentElement.clientWidth -
				panel.offsetWidth -
				MARGIN;
			panel.style.top = `${ Math.max( MARGIN, below ? bottom + 4 : top - panel.offsetHeight - 4 ) }px`;
			panel.style.left = `${ Math.max( MARGIN, Math.min( furthest, left + ( width - panel.offsetWidth ) / 2 ) ) }px`;
		};
		// Its content may arrive later.
		const observer = new ResizeObserver( place );
		observer.observe( panel );
		place();

		return () => observer.disconnect();
	}, [ anchor ] );

	useEffect( () => {
		const dismiss = ( { target, type }: Event ) =>
			element.current?.contains( target as Node ) ||
			// The click that follows closes it; closing now would have that click open it again.
			( type === 'pointerdown' && anchor.contains( target as Node ) ) ||
			closePopover();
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

	return element;
}
