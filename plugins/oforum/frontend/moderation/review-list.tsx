import { __, _n, sprintf } from '@wordpress/i18n';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { Time, type Output } from '../kit';
import { CheckField } from '../parts/fields';
import { Avatar, Name } from '../parts/people';
import { useConsole } from './context';
import { moderatesForum } from '../reach';

export interface Review {
	id: number;
	post: Output< 'listPending' >[ number ];
	/** Why it is here. */
	note: ReactNode;
}

export interface Verdict {
	label: string;
	run: ( ids: number[] ) => unknown;
}

function Verdicts( { verdicts, ids }: { verdicts: Verdict[]; ids: number[] } ) {
	const [ busy, setBusy ] = useState( false );

	return verdicts.map( ( { label, run } ) => (
		<button
			key={ label }
			type="button"
			className="of-button"
			aria-busy={ busy }
			onClick={ async () => {
				if ( ! busy ) {
					setBusy( true );
					await run( ids );
					setBusy( false );
				}
			} }
		>
			{ label }
		</button>
	) );
}

function Card( {
	post,
	note,
	box,
	children,
}: Review & { box: ReactNode; children: ReactNode } ) {
	const { openMember } = useConsole();

	return (
		<article className="of-card of-review">
			<header className="of-review__head">
				{ box }
				<Avatar member={ post.author } />
				<div className="of-lines__text">
					<h3>
						<a
							href={
								post.status === 'trash' ? undefined : post.url
							}
						>
							<bdi>{ post.title }</bdi>
						</a>
					</h3>
					<p className="of-meta">
						<Name member={ post.author } />
						{ post.post_type === 'of_reply'
							? __( 'replied', 'oforum' )
							: __( 'started this', 'oforum' ) }
						<Time value={ post.created_at } />
						<span
							className="of-badge of-badge--room"
							style={
								{
									'--of-room': post.room.color,
								} as CSSProperties
							}
						>
							<bdi>{ post.room.name }</bdi>
						</span>
						{ post.shadow_banned && (
							<span className="of-badge of-badge--waiting">
								{ __( 'Shadow banned', 'oforum' ) }
							</span>
						) }
						{ post.status === 'trash' && (
							<span className="of-badge">
								{ __( 'In the trash', 'oforum' ) }
							</span>
						) }
					</p>
				</div>
			</header>
			<div
				className="of-prose"
				dir="auto"
				// A long post scrolls.
				tabIndex={ 0 }
				// The server sanitises a post whenever it is saved.
				dangerouslySetInnerHTML={ { __html: post.content } }
			/>
			{ note && <div className="of-review__note">{ note }</div> }
			<footer className="of-actions">
				{ children }
				{ moderatesForum() && post.author.id > 0 && (
					<button
						type="button"
						className="of-tool"
						onClick={ () => openMember( post.author.id ) }
					>
						{ __( 'Moderate author…', 'oforum' ) }
					</button>
				) }
			</footer>
		</article>
	);
}

/** Posts with the same buttons on each, and on any selection of them. */
export function ReviewList( {
	reviews,
	verdicts,
}: {
	reviews: Review[];
	verdicts: Verdict[];
} ) {
	const [ ticked, setTicked ] = useState< number[] >( [] );
	const all = reviews.map( ( { id } ) => id );
	const selected = all.filter( ( id ) => ticked.includes( id ) );

	return (
		<>
			{ verdicts.length > 0 && all.length > 1 && (
				<div
					className="of-card of-review__bulk"
					role="group"
					aria-label={ __( 'Bulk actions', 'oforum' ) }
				>
					<CheckField
						label={
							selected.length
								? sprintf(
										/* translators: %d: a number of posts. */
										_n(
											'%d selected',
											'%d selected',
											selected.length,
											'oforum'
										),
										selected.length
									)
								: __( 'Select all', 'oforum' )
						}
						value={ selected.length === all.length }
						onChange={ ( on ) => setTicked( on ? all : [] ) }
					/>
					{ selected.length > 0 && (
						<Verdicts verdicts={ verdicts } ids={ selected } />
					) }
				</div>
			) }
			{ reviews.map( ( review ) => (
				<Card
					key={ review.id }
					{ ...review }
					box={
						verdicts.length > 0 &&
						all.length > 1 && (
							<input
								type="checkbox"
								aria-label={ sprintf(
									/* translators: %s: a thread's title. */
									__( 'Select %s', 'oforum' ),
									review.post.title
								) }
								checked={ selected.includes( review.id ) }
								onChange={ ( { target } ) =>
									setTicked(
										target.checked
											? [ ...selected, review.id ]
											: selected.filter(
													( id ) => id !== review.id
												)
									)
								}
							/>
						)
					}
				>
					<Verdicts verdicts={ verdicts } ids={ [ review.id ] } />
				</Card>
			) ) }
		</>
	);
}
