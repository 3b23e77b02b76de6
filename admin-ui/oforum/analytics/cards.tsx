import { __ } from '@wordpress/i18n';
import { Chart } from '#charts';
import { Card, formatNumber, formatSeconds, Stat, Time } from '#kit';
import type { Api } from '#oforum';
import './analytics.css';

interface Props {
	figures: Api[ 'getAnalytics' ][ 'output' ];
}

export function Totals( { figures }: Props ) {
	const wait = figures.first_reply_seconds;

	return (
		<>
			<Stat
				label={ __( 'New threads', 'oforum' ) }
				value={ figures.threads }
			/>
			<Stat
				label={ __( 'Replies', 'oforum' ) }
				value={ figures.replies }
			/>
			<Stat
				label={ __( 'Active members', 'oforum' ) }
				value={ figures.active_members }
				note={ __( 'Who posted', 'oforum' ) }
			/>
			<Stat
				label={ __( 'Time to first reply', 'oforum' ) }
				value={ wait === null ? null : formatSeconds( wait ) }
				note={ __( 'Median', 'oforum' ) }
			/>
		</>
	);
}

export function PostsPerDay( { figures }: Props ) {
	const title = __( 'Posts per day', 'oforum' );

	return (
		<Card title={ title }>
			<Chart
				label={ title }
				kind="bars"
				rows={ figures.per_day }
				x="date"
				series={ [
					{ key: 'replies', label: __( 'Replies', 'oforum' ) },
					{ key: 'threads', label: __( 'Threads', 'oforum' ) },
				] }
			/>
		</Card>
	);
}

export function Unanswered( { figures }: Props ) {
	return (
		<Card
			title={ __( 'Unanswered questions', 'oforum' ) }
			description={
				figures.unanswered_count
					? __(
							'Nobody else has replied to these. The oldest come first.',
							'oforum'
						)
					: __( 'Every open question has a reply.', 'oforum' )
			}
			actions={
				<b className="of-figure">
					{ formatNumber( figures.unanswered_count ) }
				</b>
			}
		>
			<PostLinks posts={ figures.unanswered } />
		</Card>
	);
}

export function PostLinks( {
	posts,
}: {
	posts: Props[ 'figures' ][ 'unanswered' ];
} ) {
	return (
		<ul className="of-post-links">
			{ posts.map( ( { id, title, url, created_at: at } ) => (
				<li key={ id }>
					<a href={ url } dir="auto">
						{ title }
					</a>
					<span className="kit-muted">
						<Time value={ at } />
					</span>
				</li>
			) ) }
		</ul>
	);
}
