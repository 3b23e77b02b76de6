/** All of moderation. The forum's Moderation page and the admin's Moderation tab both show it. */
import { __ } from '@wordpress/i18n';
import { useEffect, useState } from 'react';
import { useRoute, useUrlParam } from '../kit';
import '../parts/parts.css';
import { ConsoleContext, type Outcome } from './context';
import { MemberDialog } from './member-dialog';
import './moderation.css';
import { consoleSections } from './sections';

import.meta.glob( '../*/in-console.ts', { eager: true } );

export default function Console() {
	const counts = useRoute(
		'countWaiting',
		{},
		{ refetchInterval: 30_000 }
	).data;
	const [ chosen, choose ] = useUrlParam( 'section' );
	const [ outcome, tell ] = useState< Outcome >();
	const [ memberId, openMember ] = useState< number >();

	const sections = consoleSections.all( counts );
	useEffect( () => {
		// A failure stays until the next action.
		const timer =
			outcome && ! outcome.failed
				? setTimeout( () => tell( undefined ), 10_000 )
				: undefined;

		return () => clearTimeout( timer );
	}, [ outcome ] );

	// It opens where the work is, and stays there once that is done.
	const [ first, setFirst ] = useState< string >();
	if ( counts && ! first ) {
		setFirst(
			( sections.find( ( { count } ) => count ) ?? sections[ 0 ]! ).id
		);
	}
	const shown =
		sections.find( ( { id } ) => id === ( chosen ?? first ) ) ??
		sections[ 0 ]!;

	return (
		<ConsoleContext value={ { tell, openMember } }>
			<div className="of-stack of-console">
				<div
					className="of-actions"
					role="group"
					aria-label={ __( 'Moderation', 'oforum' ) }
				>
					{ sections.map( ( { id, label, count } ) => (
						<button
							key={ id }
							type="button"
							className="of-tool"
							aria-pressed={ id === shown.id }
							onClick={ () => {
								tell( undefined );
								choose( id );
							} }
						>
							{ label }{ ' ' }
							<span className="of-count">{ count || '' }</span>
						</button>
					) ) }
				</div>
				<div className="of-console__outcome" role="status">
					{ outcome && (
						<p className={ outcome.failed ? 'of-error' : '' }>
							{ outcome.message }
							{ outcome.undo && (
								<button
									type="button"
									className="of-tool"
									onClick={ outcome.undo }
								>
									{ __( 'Undo', 'oforum' ) }
								</button>
							) }
						</p>
					) }
				</div>
				<shown.List />
			</div>
			{ memberId && (
				<MemberDialog
					id={ memberId }
					onDone={ ( message ) => tell( { message } ) }
					onClose={ () => openMember( undefined ) }
				/>
			) }
		</ConsoleContext>
	);
}
