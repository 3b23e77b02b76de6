import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { check } from '@wordpress/icons';
import { useState } from 'react';
import { Empty, Loaded, Screen, TabLink } from '#kit';
import { site, useRoute } from '../api';
import { SetupForm } from './setup-form';
import './setup.css';

function Ready() {
	return (
		<div role="status">
			<Empty
				icon={ check }
				title={ __( 'Your forum is ready', 'oforum' ) }
				action={
					<div className="kit-actions">
						<Button variant="primary" href={ site.forumUrl }>
							{ __( 'Open the forum', 'oforum' ) }
						</Button>
						<TabLink
							tab="rooms"
							className="components-button is-secondary is-next-40px-default-size"
						>
							{ __( 'Edit the rooms', 'oforum' ) }
						</TabLink>
					</div>
				}
			>
				{ __(
					'Start the first thread yourself: people join a conversation more readily than an empty room.',
					'oforum'
				) }
			</Empty>
		</div>
	);
}

export default function SetupTab() {
	const query = useRoute( 'getSetup' );
	const [ isDone, setDone ] = useState( false );

	return (
		<Screen
			title={ __( 'Setup', 'oforum' ) }
			description={ __(
				'Four questions get your forum going. You can change every answer later.',
				'oforum'
			) }
		>
			<div className="kit-card of-setup">
				{ isDone ? (
					<Ready />
				) : (
					<Loaded query={ query }>
						{ ( setup ) => (
							// Its answers start from how things stand, so it starts over when that changes.
							<SetupForm
								key={ JSON.stringify( setup ) }
								setup={ setup }
								onSaved={ () => setDone( true ) }
							/>
						) }
					</Loaded>
				) }
			</div>
		</Screen>
	);
}
