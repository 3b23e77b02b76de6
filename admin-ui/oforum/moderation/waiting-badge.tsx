import { Badge } from '#kit';
import { useRoute } from '../api';

export function WaitingBadge() {
	const { data } = useRoute(
		'countWaiting',
		{},
		{ refetchInterval: 30_000 }
	);
	const count = data ? data.pending + data.reports : 0;

	return count ? <Badge tone="error">{ count }</Badge> : null;
}
