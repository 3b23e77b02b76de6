import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { formatNumber } from '#kit';

/** Steps through a list that has its newest first. */
export function Pager( {
	page,
	pages,
	onChange,
}: {
	page: number;
	pages: number;
	onChange: ( page: number ) => void;
} ) {
	const step = ( label: string, to: number ) => (
		<Button
			variant="tertiary"
			size="compact"
			accessibleWhenDisabled
			disabled={ to < 1 || to > pages }
			onClick={ () => onChange( to ) }
		>
			{ label }
		</Button>
	);

	return pages > 1 ? (
		<div className="kit-actions">
			{ step( __( 'Newer', 'omobile' ), page - 1 ) }
			<span className="kit-muted" aria-live="polite">
				{ sprintf(
					/* translators: 1: a position in a list, 2: the list's length. */
					__( '%1$s of %2$s', 'omobile' ),
					formatNumber( page ),
					formatNumber( pages )
				) }
			</span>
			{ step( __( 'Older', 'omobile' ), page + 1 ) }
		</div>
	) : null;
}
