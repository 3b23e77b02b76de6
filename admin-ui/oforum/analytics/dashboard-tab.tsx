import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { comment } from '@wordpress/icons';
import {
	Card,
	CardGrid,
	Empty,
	Loaded,
	Screen,
	Stat,
	Stats,
	TabLink,
} from '#kit';
import { site, useRoute } from '../api';
import { Findings } from '../health/findings';
import { PostLinks, PostsPerDay, Totals, Unanswered } from './cards';

function Waiting() {
	const counts = useRoute( 'countWaiting' ).data;
	const review = ( section: string, label: string ) => (
		<TabLink tab="moderation" params={ { section } }>
			{ label }
		</TabLink>
	);

	return (
		<>
			<Stat
				label={ __( 'Awaiting approval', 'oforum' ) }
				value={ counts?.pending ?? null }
				note={
					!! counts?.pending &&
					review( 'pending', __( 'Review posts', 'oforum' ) )
				}
			/>
			<Stat
				label={ __( 'Open reports', 'oforum' ) }
				value={ counts?.reports ?? null }
				note={
					!! counts?.reports &&
					review( 'reports', __( 'Review reports', 'oforum' ) )
				}
			/>
		</>
	);
}

function Latest() {
	return (
		<Card title={ __( 'Latest activity', 'oforum' ) }>
			<Loaded
				query={ useRoute( 'listThreads', {
					per_page: 8,
					sticky_first: false,
				} ) }
			>
				{ ( { threads } ) =>
					threads.length ? (
						<PostLinks
							posts={ threads.map( ( thread ) => ( {
								...thread,
								...thread.last_reply,
							} ) ) }
						/>
					) : (
						<p className="kit-muted">
							{ __(
								'No threads yet. Open the forum and start the first.',
								'oforum'
							) }
						</p>
					)
				}
			</Loaded>
		</Card>
	);
}

function FirstRoom() {
	return (
		<div className="kit-card">
			<Empty
				icon={ comment }
				title={ __( 'Your forum needs a room', 'oforum' ) }
				action={
					<TabLink
						tab="setup"
						className="components-button is-primary"
					>
						{ __( 'Set up your forum', 'oforum' ) }
					</TabLink>
				}
			>
				{ __(
					'Members start threads in rooms. Once they do, this page shows what is going on and what needs you.',
					'oforum'
				) }
			</Empty>
		</div>
	);
}

export default function DashboardTab() {
	return (
		<Screen
			title={ __( 'Dashboard', 'oforum' ) }
			description={ __(
				'The last 14 days, and what needs you now.',
				'oforum'
			) }
			actions={
				<Button variant="secondary" href={ site.forumUrl }>
					{ __( 'Open the forum', 'oforum' ) }
				</Button>
			}
		>
			<Findings />
			<Loaded query={ useRoute( 'getAnalytics', { days: 14 } ) }>
				{ ( figures ) =>
					figures.rooms.length ? (
						<>
							<Stats>
								<Waiting />
								<Totals figures={ figures } />
							</Stats>
							<PostsPerDay figures={ figures } />
							<CardGrid>
								<Latest />
								<Unanswered figures={ figures } />
							</CardGrid>
						</>
					) : (
						<FirstRoom />
					)
				}
			</Loaded>
		</Screen>
	);
}
