import { __ } from '@wordpress/i18n';
import { useEffect, useState, type MouseEvent } from 'react';
import { change, Time, useRoute, type Output } from '../kit';
import { attempt } from '../overlay/menu';
import { visit } from '../page/address';
import { showCount } from '../page/counts';
import { Avatar } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';
import './notifications.css';

type Notification = Output< 'listNotifications' >[ 'notifications' ][ number ];

function Item( { item }: { item: Notification } ) {
	const [ headline, ...more ] = item.message.split( '\n' );
	const open = async ( event: MouseEvent ) => {
		const leaves =
			item.url && ! event.metaKey && ! event.ctrlKey && ! event.shiftKey;
		if ( leaves ) {
			// Leaving first would cancel the request.
			event.preventDefault();
		}
		if ( ! item.is_read ) {
			await attempt( () =>
				change( 'readNotifications', { ids: [ item.id ] } )
			);
		}
		if ( leaves ) {
			visit( item.url );
		}
	};
	const Tag = item.url ? 'a' : 'button';

	return (
		<li>
			<Tag
				className={ `of-notification ${ item.is_read ? '' : 'of-notification--unread' }` }
				href={ item.url || undefined }
				onClick={ open }
			>
				{ item.from ? (
					<Avatar member={ item.from } />
				) : (
					<span
						className="of-avatar of-avatar--forum"
						data-initial="!"
						aria-hidden
					/>
				) }
				<span className="of-lines__text">
					<bdi>{ headline }</bdi>
					{ !! more.length && (
						<bdi className="of-notification__more">
							{ more.join( '\n' ) }
						</bdi>
					) }
					<span className="of-meta">
						<Time value={ item.created_at } />
					</span>
				</span>
				{ ! item.is_read && (
					<span className="of-hidden">
						{ __( 'Unread', 'oforum' ) }
					</span>
				) }
			</Tag>
		</li>
	);
}

/** With `latest`, only that many and no paging. */
export function NotificationList( { latest }: { latest?: number } ) {
	const [ page, setPage ] = useState( 1 );
	const query = useRoute( 'listNotifications', { page, per_page: latest } );
	const unread = query.data?.unread;

	useEffect( () => {
		if ( unread !== undefined ) {
			showCount( 'unread', unread );
		}
	}, [ unread ] );

	return (
		<div className="of-notifications">
			<div className="of-notifications__head">
				<h2>{ __( 'Notifications', 'oforum' ) }</h2>
				{ !! unread && (
					<button
						type="button"
						className="of-tool"
						onClick={ () =>
							attempt( () => change( 'readNotifications' ) )
						}
					>
						{ __( 'Mark all read', 'oforum' ) }
					</button>
				) }
			</div>
			<Loaded query={ query }>
				{ ( { notifications, max_pages: pages } ) => (
					<>
						{ notifications.length ? (
							<ul>
								{ notifications.map( ( item ) => (
									<Item key={ item.id } item={ item } />
								) ) }
							</ul>
						) : (
							<Empty>
								{ __(
									'Nothing yet. Mentions, and news of what you follow, appear here.',
									'oforum'
								) }
							</Empty>
						) }
						{ ! latest && (
							<Pager
								page={ page }
								pages={ pages }
								onChange={ setPage }
							/>
						) }
					</>
				) }
			</Loaded>
		</div>
	);
}
