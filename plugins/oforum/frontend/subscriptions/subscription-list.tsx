import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { change, usePage, useRoute, type Input, type Output } from '../kit';
import { attempt } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { SelectField } from '../parts/fields';
import { Empty, Loaded, Pager } from '../parts/states';
import { frequencies, type Frequency } from './frequencies';
import { PushPreferences } from './push-preferences';

const save = ( work: () => Promise< unknown > ) =>
	attempt( () => work().then( () => toast( __( 'Saved.', 'oforum' ) ) ) );

function Preferences() {
	const set = ( changes: Input< 'savePreferences' > ) =>
		save( () => change( 'savePreferences', changes ) );

	return (
		<Loaded query={ useRoute( 'getPreferences' ) }>
			{ ( preferences ) => (
				<div className="of-card">
					<div className="of-fields">
						<SelectField
							label={ __(
								'Mentions and accepted answers',
								'oforum'
							) }
							help={ __(
								'Also what moderators do with your posts.',
								'oforum'
							) }
							options={ frequencies() }
							value={ preferences.personal_frequency }
							onChange={ ( value ) =>
								set( { personal_frequency: value } )
							}
						/>
						<SelectField
							label={ __( 'Threads that you start', 'oforum' ) }
							help={ __(
								'You follow each new thread of yours this way.',
								'oforum'
							) }
							options={ frequencies() }
							value={ preferences.own_thread_frequency }
							onChange={ ( value ) =>
								set( { own_thread_frequency: value } )
							}
						/>
					</div>
				</div>
			) }
		</Loaded>
	);
}

function Row( { item }: { item: Output< 'subscribe' > } ) {
	const followed = { sub_type: item.sub_type, object_id: item.object_id };

	return (
		<li>
			<span className="of-lines__text">
				<a className="of-name" href={ item.url }>
					<bdi>{ item.title }</bdi>
				</a>
				<span className="of-meta">
					{ item.sub_type === 'room'
						? __( 'Room', 'oforum' )
						: __( 'Thread', 'oforum' ) }
				</span>
			</span>
			<select
				className="of-input"
				aria-label={ sprintf(
					/* translators: %s: a room or a thread. */
					__( 'Mail about %s', 'oforum' ),
					item.title
				) }
				value={ item.frequency }
				onChange={ ( { target: { value } } ) =>
					save( () =>
						change( 'subscribe', {
							...followed,
							frequency: value as Frequency,
						} )
					)
				}
			>
				{ Object.entries( frequencies() ).map( ( [ value, label ] ) => (
					<option key={ value } value={ value }>
						{ label }
					</option>
				) ) }
			</select>
			<button
				type="button"
				className="of-tool"
				onClick={ () =>
					save( () => change( 'unsubscribe', followed ) )
				}
			>
				{ __( 'Stop following', 'oforum' ) }
			</button>
		</li>
	);
}

export function SubscriptionList() {
	const [ page, setPage ] = useState( 1 );

	return (
		<div className="of-stack">
			<Preferences />
			{ window.oforumBoot.push && <PushPreferences /> }
			<Loaded query={ usePage( 'listSubscriptions', { page } ) }>
				{ ( { items, pages } ) => (
					<>
						{ items.length ? (
							<ul className="of-lines">
								{ items.map( ( item ) => (
									<Row key={ item.object_id } item={ item } />
								) ) }
							</ul>
						) : (
							<Empty>
								{ __(
									'You follow nothing yet. Press Follow in a room or a thread.',
									'oforum'
								) }
							</Empty>
						) }
						<Pager
							page={ page }
							pages={ pages }
							onChange={ setPage }
						/>
					</>
				) }
			</Loaded>
		</div>
	);
}
