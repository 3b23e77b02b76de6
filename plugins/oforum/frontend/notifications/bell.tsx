import { __ } from '@wordpress/i18n';
import { useEffect } from 'react';
import { closePopover, openPopover, usePopover } from '../overlay/popover';
import { WithQueries } from '../parts/with-queries';
import { NotificationList } from './notification-list';

function Bell( { anchor }: { anchor: HTMLElement } ) {
	const element = usePopover( anchor );

	useEffect( () => {
		const panel = element.current!;
		const onKeyDown = ( event: KeyboardEvent ) => {
			if ( event.key === 'Escape' ) {
				closePopover();
				anchor.focus();
			}
		};
		const onFocus = ( { target }: Event ) =>
			panel.contains( target as Node ) || closePopover();
		panel.focus( { preventScroll: true } );
		document.addEventListener( 'keydown', onKeyDown );
		document.addEventListener( 'focusin', onFocus );

		return () => {
			document.removeEventListener( 'keydown', onKeyDown );
			document.removeEventListener( 'focusin', onFocus );
		};
	}, [ anchor, element ] );

	return (
		<div
			ref={ element }
			className="of-popover of-bell"
			role="dialog"
			tabIndex={ -1 }
			aria-label={ __( 'Notifications', 'oforum' ) }
		>
			<NotificationList latest={ 10 } />
			<div className="of-bell__foot">
				<a className="of-tool" href={ anchor.dataset.all }>
					{ __( 'See all', 'oforum' ) }
				</a>
				<a className="of-tool" href={ anchor.dataset.settings }>
					{ __( 'Subscriptions', 'oforum' ) }
				</a>
			</div>
		</div>
	);
}

export const openBell = ( anchor: HTMLElement ): void =>
	openPopover(
		<WithQueries>
			<Bell anchor={ anchor } />
		</WithQueries>
	);
