import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { change, Time, useForm, usePage, type Output } from '../kit';
import { Dialog, DialogForm } from '../parts/dialog';
import { SelectField, TextField } from '../parts/fields';
import { Name } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';
import { reasons } from './reasons';
import { useConsole } from '../moderation/context';
import { ReviewList, type Verdict } from '../moderation/review-list';
import { moderatesForum } from '../reach';

type Report = Output< 'listReports' >[ number ];

function Note( { report }: { report: Report } ) {
	return (
		<>
			<p className="of-meta">
				<span className="of-badge of-badge--waiting">
					{ reasons()[ report.reason ] }
				</span>
				<Name member={ report.reporter } />
				<Time value={ report.created_at } />
				{ report.reviewed_by &&
					sprintf(
						/* translators: %s: a moderator. */
						__( '(reviewed by %s)', 'oforum' ),
						report.reviewed_by.name
					) }
			</p>
			{ report.detail && <p dir="auto">{ report.detail }</p> }
		</>
	);
}

function WarnDialog( {
	ids,
	onClose,
}: {
	ids: number[];
	onClose: () => void;
} ) {
	const { report } = useConsole();
	const form = useForm( { message: '' }, async ( { message } ) => {
		const result = await change( 'reviewReports', {
			action: 'warn',
			ids,
			message,
		} );
		await report(
			Promise.resolve( result ),
			__( 'Warning sent.', 'oforum' )
		);
	} );

	return (
		<Dialog title={ __( 'Warn the author', 'oforum' ) } onClose={ onClose }>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Send warning', 'oforum' ) }
				onClose={ onClose }
			>
				<TextField
					label={ __( 'Message (optional)', 'oforum' ) }
					help={ __(
						'It goes out by bell and mail, without your name. The post stays.',
						'oforum'
					) }
					rows={ 4 }
					{ ...form.field( 'message' ) }
				/>
			</DialogForm>
		</Dialog>
	);
}

export function ReportList() {
	const [ page, setPage ] = useState( 1 );
	const [ status, setStatus ] = useState< Report[ 'status' ] >( 'pending' );
	const [ warning, setWarning ] = useState< number[] >();
	const { report } = useConsole();
	const query = usePage( 'listReports', { page, status } );

	const restore = ( done: number[] ) => {
		const ids = query
			.data!.items.filter( ( { id } ) => done.includes( id ) )
			.map( ( { post } ) => post.id );
		report(
			change( 'moderatePosts', { action: 'restore', ids } ),
			__( 'Restored.', 'oforum' )
		);
	};
	const verdict = (
		action: 'approve' | 'delete' | 'dismiss',
		label: string,
		done: string
	): Verdict => ( {
		label,
		run: ( ids ) =>
			report(
				change( 'reviewReports', { action, ids } ),
				done,
				action === 'delete' ? restore : undefined
			),
	} );
	const verdicts = [
		verdict(
			'approve',
			__( 'Approve', 'oforum' ),
			__( 'The post is published.', 'oforum' )
		),
		...( moderatesForum()
			? [ { label: __( 'Warn', 'oforum' ), run: setWarning } ]
			: [] ),
		verdict(
			'delete',
			__( 'Delete', 'oforum' ),
			__( 'Moved to the trash.', 'oforum' )
		),
		verdict(
			'dismiss',
			__( 'Dismiss', 'oforum' ),
			__( 'Dismissed.', 'oforum' )
		),
	];

	return (
		<>
			<div className="of-console__filters">
				<SelectField
					label={ __( 'Show', 'oforum' ) }
					options={ {
						pending: __( 'Open reports', 'oforum' ),
						actioned: __( 'Acted on', 'oforum' ),
						dismissed: __( 'Dismissed', 'oforum' ),
					} }
					value={ status }
					onChange={ setStatus }
				/>
			</div>
			<Loaded query={ query }>
				{ ( { items, pages } ) => (
					<>
						{ ! items.length && (
							<Empty>
								{ __(
									'No reports here. Members report a post from its menu.',
									'oforum'
								) }
							</Empty>
						) }
						<ReviewList
							verdicts={ status === 'pending' ? verdicts : [] }
							reviews={ items.map( ( item ) => ( {
								id: item.id,
								post: item.post,
								note: <Note report={ item } />,
							} ) ) }
						/>
						<Pager
							page={ page }
							pages={ pages }
							onChange={ setPage }
						/>
					</>
				) }
			</Loaded>
			{ warning && (
				<WarnDialog
					ids={ warning }
					onClose={ () => setWarning( undefined ) }
				/>
			) }
		</>
	);
}
