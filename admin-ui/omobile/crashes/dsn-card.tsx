import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { Card, ConfirmDialog, Loaded } from '#kit';
import { change, useRoute } from '../api';
import { CopyButton } from './copy-button';

export function DsnCard() {
	const query = useRoute( 'getSentryDsn' );
	const [ replacing, setReplacing ] = useState( false );

	return (
		<Card
			title={ __( 'Sentry DSN', 'omobile' ) }
			description={ __(
				'Give this to any Sentry SDK as its dsn, and its errors, native crashes and sessions come here. You need no Sentry account.',
				'omobile'
			) }
		>
			<Loaded query={ query }>
				{ ( { dsn } ) => (
					<>
						<pre className="om-block" dir="ltr">
							{ dsn }
						</pre>
						<div className="kit-actions">
							<CopyButton
								text={ dsn }
								label={ __( 'Copy DSN', 'omobile' ) }
							/>
							<Button
								variant="tertiary"
								size="compact"
								isDestructive
								onClick={ () => setReplacing( true ) }
							>
								{ __( 'Replace', 'omobile' ) }
							</Button>
						</div>
					</>
				) }
			</Loaded>
			{ replacing && (
				<ConfirmDialog
					title={ __( 'Replace the DSN?', 'omobile' ) }
					confirmLabel={ __( 'Replace DSN', 'omobile' ) }
					onConfirm={ () => change( 'replaceSentryDsn' ) }
					onClose={ () => setReplacing( false ) }
				>
					{ __(
						'Every installed app that has this DSN stops reporting, until it is updated with the new one.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Card>
	);
}
