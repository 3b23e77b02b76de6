/** The screens that a template asks for with `data-of-mount`. */
import { lazy, useEffect } from 'react';
import { BlockList } from '../blocking/block-list';
import { BookmarkList } from '../bookmarks/bookmark-list';
import { useRoute } from '../kit';
import { showCount } from '../notifications/counts';
import { NotificationList } from '../notifications/notification-list';
import { WithQueries } from '../parts/with-queries';
import { SubscriptionList } from '../subscriptions/subscription-list';
import { reactRoot } from './react-root';

const Console = lazy( () => import( '../moderation/console' ) );

function Moderation() {
	const { data } = useRoute( 'countWaiting' );

	useEffect(
		() => data && showCount( 'waiting', data.pending + data.reports ),
		[ data ]
	);

	return <Console />;
}

const SCREENS = new Map( [
	[ 'blocked', BlockList ],
	[ 'bookmarks', BookmarkList ],
	[ 'moderation', Moderation ],
	[ 'notifications', () => <NotificationList /> ],
	[ 'subscriptions', SubscriptionList ],
] );

export function mount( place: HTMLElement ): void {
	const Screen = SCREENS.get( place.dataset.ofMount ?? '' );
	if ( Screen ) {
		reactRoot( place ).render(
			<WithQueries>
				<Screen />
			</WithQueries>
		);
	}
}
