import { __, sprintf } from '@wordpress/i18n';
import { TabLink } from '#kit';
import type { Device, Onboarding } from '#omobile';
import { Findings } from '../diagnostics/findings';
import { API_URL } from '../parts/api-url';
import { CodeBlock } from '../parts/code-block';
import { Waiting } from './waiting';

function Arrived( { device }: { device: Device } ) {
	const facts = [
		device.platform,
		device.os_version,
		device.app_version,
		device.user_name,
	];

	return (
		<Findings
			findings={ [
				{
					id: 'device',
					status: 'good',
					title: sprintf(
						/* translators: %s: a device's model. */
						__( '%s is connected', 'omobile' ),
						device.device_model || __( 'A device', 'omobile' )
					),
					detail: facts.filter( Boolean ).join( ' · ' ),
					remedy: device.has_push_token
						? ''
						: __(
								'It has not registered a push token yet.',
								'omobile'
							),
				},
			] }
		/>
	);
}

export function DoneStep( { device }: Onboarding ) {
	return (
		<>
			<div role="status">
				{ device ? (
					<Arrived device={ device } />
				) : (
					<Waiting>
						{ __(
							'Waiting for your first device. It appears here as soon as your app registers.',
							'omobile'
						) }
					</Waiting>
				) }
			</div>
			<CodeBlock
				name={ __( 'API address', 'omobile' ) }
				code={ API_URL }
			/>
			<ul className="om-wizard__links">
				<li>
					<TabLink tab="sdk">
						{ __( 'Connect an Expo or Flutter app', 'omobile' ) }
					</TabLink>
				</li>
				<li>
					<TabLink tab="flags">
						{ __( 'Create a feature flag', 'omobile' ) }
					</TabLink>
				</li>
				<li>
					<TabLink tab="push" params={ { view: 'new' } }>
						{ __( 'Write a push', 'omobile' ) }
					</TabLink>
				</li>
			</ul>
		</>
	);
}
