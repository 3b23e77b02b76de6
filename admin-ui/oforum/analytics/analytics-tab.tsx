import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { Chart } from '#charts';
import {
	Card,
	CardGrid,
	Loaded,
	Ranking,
	Screen,
	SelectField,
	Stats,
} from '#kit';
import { useRoute } from '../api';
import { PostsPerDay, Totals, Unanswered } from './cards';

export default function AnalyticsTab() {
	const [ days, setDays ] = useState( 30 );
	const hours = __( 'Peak hours', 'oforum' );
	const rooms = __( 'Rooms', 'oforum' );

	return (
		<Screen
			title={ __( 'Analytics', 'oforum' ) }
			description={ __(
				'Waiting, shadow-banned and trashed posts are left out.',
				'oforum'
			) }
			actions={
				<SelectField
					label={ __( 'Period', 'oforum' ) }
					value={ days }
					onChange={ setDays }
					options={ [ 7, 30, 90, 365 ].map( ( value ) => ( {
						value,
						/* translators: %d: a number of days, above 1. */
						label: sprintf( __( 'Last %d days', 'oforum' ), value ),
					} ) ) }
				/>
			}
		>
			<Loaded query={ useRoute( 'getAnalytics', { days } ) }>
				{ ( figures ) => (
					<>
						<Stats>
							<Totals figures={ figures } />
						</Stats>
						<PostsPerDay figures={ figures } />
						<CardGrid>
							<Card
								title={ hours }
								description={ sprintf(
									/* translators: %s: a time zone. */
									__(
										'In the site’s time zone, %s.',
										'oforum'
									),
									figures.timezone.replace(
										/^(?=[+-])/,
										'UTC'
									)
								) }
							>
								<Chart
									label={ hours }
									kind="bars"
									rows={ figures.per_hour }
									x="hour"
									formatX={ ( hour ) =>
										`${ hour.padStart( 2, '0' ) }:00`
									}
									series={ [
										{
											key: 'posts',
											label: __( 'Posts', 'oforum' ),
										},
									] }
								/>
							</Card>
							<Card
								title={ __( 'Top members', 'oforum' ) }
								description={ __( 'By posts.', 'oforum' ) }
							>
								<Ranking
									items={ figures.top_members.map(
										( { member, posts } ) => ( {
											key: member.id,
											label: (
												<a
													href={
														member.url ?? undefined
													}
												>
													{ member.name }
												</a>
											),
											value: posts,
										} )
									) }
								/>
							</Card>
						</CardGrid>
						<CardGrid>
							<Card
								title={ rooms }
								description={ __( 'By posts.', 'oforum' ) }
							>
								<Ranking
									items={ figures.rooms.map(
										( { room, threads, replies } ) => ( {
											key: room.id,
											label: (
												<>
													<a href={ room.url }>
														{ room.name }
													</a>{ ' ' }
													<small>
														{ sprintf(
															/* translators: 1, 2: numbers. */
															__(
																'Threads: %1$d, replies: %2$d',
																'oforum'
															),
															threads,
															replies
														) }
													</small>
												</>
											),
											value: threads + replies,
										} )
									) }
								/>
							</Card>
							<Unanswered figures={ figures } />
						</CardGrid>
					</>
				) }
			</Loaded>
		</Screen>
	);
}
