import { Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { TabLink, Time } from '#kit';
import type { TelemetryEvent } from '#omobile';
import { platformName, versionName } from './labels';
import '../parts/parts.css';

export function EventDialog( {
	event,
	onClose,
}: {
	event: TelemetryEvent;
	onClose: () => void;
} ) {
	const facts = Object.entries( {
		[ __( 'Happened', 'omobile' ) ]: <Time value={ event.occurred_at } />,
		[ __( 'Received', 'omobile' ) ]: <Time value={ event.received_at } />,
		[ __( 'User', 'omobile' ) ]:
			event.user_name || __( 'Signed out', 'omobile' ),
		[ __( 'Platform', 'omobile' ) ]: platformName( event.platform ),
		[ __( 'App version', 'omobile' ) ]: versionName( event.app_version ),
		[ __( 'Session', 'omobile' ) ]: event.session_id || '—',
		[ __( 'Install id', 'omobile' ) ]: (
			<TabLink
				tab="telemetry"
				params={ { install: event.install_id } }
				onClickCapture={ () => setTimeout( onClose ) }
			>
				{ event.install_id }
			</TabLink>
		),
	} );

	return (
		<Modal
			className="kit-dialog"
			title={ event.name }
			size="medium"
			onRequestClose={ onClose }
		>
			<div className="kit-screen">
				<table className="om-facts">
					<tbody>
						{ facts.map( ( [ label, value ] ) => (
							<tr key={ label }>
								<th scope="row">{ label }</th>
								<td>{ value }</td>
							</tr>
						) ) }
					</tbody>
				</table>
				<pre className="om-block" dir="ltr">
					{ JSON.stringify( event.properties, null, 2 ) }
				</pre>
			</div>
		</Modal>
	);
}
