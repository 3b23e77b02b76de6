import { __ } from '@wordpress/i18n';
import { Screen } from '#kit';
import Console from '../../../plugins/oforum/frontend/moderation/console';
import './moderation.css';

export default function ModerationTab() {
	return (
		<Screen
			title={ __( 'Moderation', 'oforum' ) }
			description={ __(
				'Moderators have all of this in the forum too, behind the shield at the top of each page.',
				'oforum'
			) }
		>
			<div className="of-root of-admin-console">
				<Console />
			</div>
		</Screen>
	);
}
