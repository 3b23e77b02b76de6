import { useEffect, type KeyboardEvent } from 'react';
import { messageOf } from '../api';
import { closePopover, openPopover, usePopover } from './popover';
import { toast } from './toast';

export interface MenuItem {
	label: string;
	run: () => unknown;
	/** Given for each of a set of choices. */
	checked?: boolean;
}

interface Props {
	anchor: HTMLElement;
	items: MenuItem[];
	row?: boolean;
}

/** Runs what a member chose, and says so if it fails. */
export const attempt = ( run: () => unknown ): Promise< unknown > =>
	Promise.resolve()
		.then( run )
		.catch( ( error ) => toast( messageOf( error ) ) );

function Menu( { anchor, items, row }: Props ) {
	const element = usePopover( anchor );
	const close = () => {
		closePopover();
		anchor.focus();
	};

	useEffect(
		() =>
			element.current
				?.querySelector( 'button' )
				?.focus( { preventScroll: true } ),
		[ element ]
	);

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
			{ items.map( ( { label, run, checked }, index ) => (
				<button
					key={ index }
					type="button"
					role={
						checked === undefined ? 'menuitem' : 'menuitemradio'
					}
					aria-checked={ checked }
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
	openPopover( <Menu { ...props } /> );
