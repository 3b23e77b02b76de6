import { __ } from '@wordpress/i18n';
import { change } from '../api';
import { ActionButton } from '../parts/action-button';

export function LinkOrders() {
	return (
		<ActionButton
			variant="secondary"
			action={ () => change( 'acceptTokensInShop' ) }
			success={ __(
				'New orders from the app belong to its users.',
				'omobile'
			) }
		>
			{ __( 'Link orders to app users', 'omobile' ) }
		</ActionButton>
	);
}
