import { __ } from '@wordpress/i18n';
import { Loaded, Screen, SettingsForm } from '#kit';
import { change, useRoute } from '../api';

export default function SettingsTab() {
	return (
		<Screen title={ __( 'Settings', 'omobile' ) }>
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
