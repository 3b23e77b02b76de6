import { __ } from '@wordpress/i18n';
import { Loaded, Screen, SettingsForm } from '#kit';
import { change, site, useRoute } from '../api';

export default function SettingsTab() {
	return (
		<Screen
			title={ __( 'Settings', 'oforum' ) }
			description={
				<>
					{ __(
						'The forum takes its address, title and introduction from its page.',
						'oforum'
					) }{ ' ' }
					<a href={ site.editPageUrl }>
						{ __( 'Edit the forum page', 'oforum' ) }
					</a>
				</>
			}
		>
			<Loaded query={ useRoute( 'listSettings' ) }>
				{ ( settings ) => (
					<SettingsForm
						settings={ settings }
						onSave={ ( changes ) =>
							change( 'saveSettings', changes )
						}
					/>
				) }
			</Loaded>
		</Screen>
	);
}
