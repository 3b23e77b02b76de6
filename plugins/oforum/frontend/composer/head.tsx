import { __ } from '@wordpress/i18n';
import { closeSmall, Icon } from '@wordpress/icons';
import { expand, shrink } from './icons';
import type { Saving } from './use-draft';
import type { Size } from './use-size';

interface Props {
	heading: string;
	saving: Saving;
	size: Size;
	onDiscard: () => void;
	onClose: () => void;
}

const savingLabels = () => ( {
	untouched: '',
	saved: __( 'Draft saved', 'oforum' ),
	failed: __( 'This browser cannot save a draft', 'oforum' ),
} );

export function Head( { heading, saving, size, onDiscard, onClose }: Props ) {
	const sizeLabel = __( 'Fill the screen', 'oforum' );

	return (
		<div className="of-composer__head">
			<b>{ heading }</b>
			<span className="of-composer__saving" aria-live="polite">
				{ savingLabels()[ saving ] }
			</span>
			<button type="button" className="of-tool" onClick={ onDiscard }>
				{ __( 'Discard', 'oforum' ) }
			</button>
			<button
				type="button"
				className="of-tool"
				aria-label={ sizeLabel }
				title={ sizeLabel }
				aria-pressed={ size.fillsScreen }
				onClick={ () => size.setFillsScreen( ! size.fillsScreen ) }
			>
				<Icon icon={ size.fillsScreen ? shrink : expand } size={ 20 } />
			</button>
			<button
				type="button"
				className="of-tool"
				aria-label={ __( 'Close and keep the draft', 'oforum' ) }
				onClick={ onClose }
			>
				<Icon icon={ closeSmall } />
			</button>
		</div>
	);
}
