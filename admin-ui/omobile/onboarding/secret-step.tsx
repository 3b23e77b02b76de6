import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { ConfirmDialog, toast } from '#kit';
import type { Onboarding } from '#omobile';
import { change, useRoute } from '../api';
import { Findings } from '../diagnostics/findings';

export function SecretStep( { secret }: Onboarding ) {
	const [ asking, setAsking ] = useState( false );
	const replaceable = useRoute( 'getSecretStatus' ).data?.source === 'option';
	const replace = async () => {
		await change( 'rotateSecret' );
		toast( __( 'A new secret is in use.', 'omobile' ) );
	};

	return (
		<>
			<Findings findings={ [ secret ] } />
			{ replaceable && (
				<div>
					<Button
						variant="secondary"
						onClick={ () => setAsking( true ) }
					>
						{ __( 'Generate a new secret', 'omobile' ) }
					</Button>
				</div>
			) }
			{ asking && (
				<ConfirmDialog
					title={ __( 'Replace the secret?', 'omobile' ) }
					confirmLabel={ __( 'Sign everyone out', 'omobile' ) }
					onConfirm={ replace }
					onClose={ () => setAsking( false ) }
				>
					{ __(
						'Everyone must sign in to the app again. API keys keep working.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</>
	);
}
