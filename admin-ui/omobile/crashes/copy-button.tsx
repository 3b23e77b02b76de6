import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { withToast } from '#kit';

/** Browsers give the clipboard to HTTPS pages only, so elsewhere there is no button. */
export function CopyButton( { text, label }: { text: string; label: string } ) {
	return (
		navigator.clipboard && (
			<Button
				variant="secondary"
				size="compact"
				onClick={ () =>
					withToast(
						navigator.clipboard.writeText( text ),
						__( 'Copied.', 'omobile' )
					)
				}
			>
				{ label }
			</Button>
		)
	);
}
