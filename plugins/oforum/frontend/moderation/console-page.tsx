import { useEffect } from 'react';
import { useRoute } from '../kit';
import { showCount } from '../page/counts';
import Console from './console';

/** The console on a forum page, where it also keeps the count on the shield current. */
export function ConsolePage() {
	const { data } = useRoute( 'countWaiting' );

	useEffect(
		() => data && showCount( 'waiting', data.pending + data.reports ),
		[ data ]
	);

	return <Console />;
}
