import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { Time, usePage, type Output } from '../kit';
import { Dialog } from '../parts/dialog';
import { Name } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';
import './history.css';

type Edit = Output< 'listEdits' >[ number ];

const TAGS = { kept: 'span', removed: 'del', added: 'ins' } as const;

function Difference( { parts }: { parts: Edit[ 'difference' ] } ) {
	return parts.map( ( { change, text }, index ) => {
		const Tag = TAGS[ change ];

		return <Tag key={ index }>{ text }</Tag>;
	} );
}

function Entry( { edit }: { edit: Edit } ) {
	const changed = edit.difference.some( ( { change } ) => change !== 'kept' );

	return (
		<section className="of-card of-edit">
			<p className="of-meta">
				<Name member={ edit.editor } />{ ' ' }
				<Time value={ edit.created_at } />
			</p>
			{ edit.title_difference.length > 0 && (
				<h3 dir="auto">
					<Difference parts={ edit.title_difference } />
				</h3>
			) }
			{ changed && (
				<p dir="auto">
					<Difference parts={ edit.difference } />
				</p>
			) }
			{ ! changed && ! edit.title_difference.length && (
				<p>{ __( 'Only the formatting changed.', 'oforum' ) }</p>
			) }
		</section>
	);
}

export function HistoryDialog( {
	id,
	onClose,
}: {
	id: number;
	onClose: () => void;
} ) {
	const [ page, setPage ] = useState( 1 );

	return (
		<Dialog title={ __( 'Edit history', 'oforum' ) } onClose={ onClose }>
			<div className="of-stack of-history">
				<Loaded query={ usePage( 'listEdits', { id, page } ) }>
					{ ( { items, pages } ) => (
						<>
							{ ! items.length && (
								<Empty>
									{ __(
										'No earlier version of its title or text is kept.',
										'oforum'
									) }
								</Empty>
							) }
							{ items.map( ( edit ) => (
								<Entry key={ edit.id } edit={ edit } />
							) ) }
							<Pager
								page={ page }
								pages={ pages }
								onChange={ setPage }
							/>
						</>
					) }
				</Loaded>
				<div className="of-actions of-actions--end">
					<button
						type="button"
						className="of-button"
						onClick={ onClose }
					>
						{ __( 'Close', 'oforum' ) }
					</button>
				</div>
			</div>
		</Dialog>
	);
}
