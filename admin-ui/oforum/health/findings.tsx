import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Card, withToast } from '#kit';
import { change, useRoute } from '../api';

/** Nothing, while all is well. */
export function Findings() {
	const findings = useRoute( 'checkHealth' ).data?.filter(
		( { ok } ) => ! ok
	);

	return findings?.map( ( { id, label, description, repairable } ) => (
		<Card
			key={ id }
			title={ label }
			description={ description }
			actions={
				repairable &&
				id !== 'queue' && (
					<Button
						variant="primary"
						onClick={ () =>
							withToast(
								change( 'repair', { id } ),
								__( 'Started in the background.', 'oforum' )
							)
						}
					>
						{ id === 'mail'
							? __( 'Send again', 'oforum' )
							: __( 'Rebuild the index', 'oforum' ) }
					</Button>
				)
			}
		>
			{ null }
		</Card>
	) );
}
