import { __ } from '@wordpress/i18n';
import type { PasteNotice } from './notice';

/** It is always there, so that a screen reader announces what appears in it. */
export function PasteNote( {
	notice,
	onUndo,
}: {
	notice: PasteNotice | null;
	onUndo?: () => void;
} ) {
	return (
		<div className="of-composer__note" aria-live="polite">
			{ notice?.message }
			{ notice?.isConverted && (
				<button type="button" className="of-tool" onClick={ onUndo }>
					{ __( 'Keep as plain text', 'oforum' ) }
				</button>
			) }
		</div>
	);
}
