import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { published, search } from '@wordpress/icons';
import { useState } from 'react';
import {
	Badge,
	Empty,
	PagedTable,
	Screen,
	Stat,
	Stats,
	Time,
	usePagedView,
	withToast,
} from '#kit';
import type { ContentIssue, FlaggedPost } from '#omobile';
import { change, usePage, useRoute } from '../api';
import { filtered, optionsOf, shown } from '../parts/columns';
import './content-health.css';

const ISSUES: Record< ContentIssue, string > = {
	missing_image: __( 'No featured image', 'omobile' ),
	empty_excerpt: __( 'No excerpt', 'omobile' ),
	empty_content: __( 'No content', 'omobile' ),
};

const FIELDS = [
	shown< FlaggedPost >(
		'title',
		__( 'Post', 'omobile' ),
		( { title } ) => title || __( '(no title)', 'omobile' )
	),
	{
		...filtered< FlaggedPost >(
			'issues',
			__( 'Issue', 'omobile' ),
			ISSUES
		),
		render: ( { item }: { item: FlaggedPost } ) => (
			<span className="om-in-a-row">
				{ item.issues.map( ( issue ) => (
					<Badge
						key={ issue }
						tone={ issue === 'empty_content' ? 'error' : 'warning' }
					>
						{ ISSUES[ issue as ContentIssue ] }
					</Badge>
				) ) }
			</span>
		),
	},
	shown< FlaggedPost >(
		'found',
		__( 'Found', 'omobile' ),
		( { found_at } ) => <Time value={ found_at } />
	),
	shown< FlaggedPost >( 'links', __( 'Links', 'omobile' ), ( post ) => (
		<span className="om-in-a-row">
			<a href={ post.edit_url }>
				{ __( 'Edit', 'omobile' ) }
				<span className="screen-reader-text"> { post.title }</span>
			</a>
			<a href={ post.url }>
				{ __( 'View', 'omobile' ) }
				<span className="screen-reader-text"> { post.title }</span>
			</a>
		</span>
	) ),
];

async function checkAll(): Promise< void > {
	while ( ( await change( 'checkContent' ) ).in_progress ) {
		// Each call checks the next few thousand posts.
	}
}

export default function ContentHealthTab() {
	const state = usePagedView();
	const query = usePage( 'listFlaggedPosts', {
		...state.paging,
		search: state.search,
		issue: state.filter< ContentIssue >( 'issues' ),
	} );
	const summary = useRoute( 'getContentHealth' ).data;
	const [ checking, setChecking ] = useState( false );
	const check = async () => {
		setChecking( true );
		await withToast(
			checkAll(),
			__( 'All posts were checked.', 'omobile' )
		);
		setChecking( false );
	};

	return (
		<Screen
			title={ __( 'Content Health', 'omobile' ) }
			description={ __(
				'Published posts that would look bare in your app. A post drops off as soon as it is mended.',
				'omobile'
			) }
			actions={
				<>
					{ summary?.checked_at && (
						<span className="kit-muted">
							{ __( 'Last full check:', 'omobile' ) }{ ' ' }
							<Time value={ summary.checked_at } />
						</span>
					) }
					<Button
						variant="secondary"
						isBusy={ checking }
						disabled={ checking }
						accessibleWhenDisabled
						onClick={ check }
						__next40pxDefaultSize
					>
						{ __( 'Check now', 'omobile' ) }
					</Button>
				</>
			}
		>
			{ !! summary?.flagged_posts && (
				<Stats>
					<Stat
						label={ __( 'Posts to mend', 'omobile' ) }
						value={ summary.flagged_posts }
					/>
					{ optionsOf( ISSUES ).map( ( { value, label } ) => (
						<Stat
							key={ value }
							label={ label }
							value={ summary[ value ] }
						/>
					) ) }
				</Stats>
			) }
			<PagedTable
				query={ query }
				state={ state }
				fields={ FIELDS }
				getId={ ( { id } ) => id }
				searchLabel={ __( 'Search posts', 'omobile' ) }
				empty={
					summary?.checked_at ? (
						<Empty
							icon={ published }
							title={ __( 'Nothing to mend', 'omobile' ) }
						>
							{ __(
								'Every published post has a featured image, an excerpt and content.',
								'omobile'
							) }
						</Empty>
					) : (
						<Empty
							icon={ search }
							title={ __( 'Not checked yet', 'omobile' ) }
						>
							{ __(
								'Posts are checked every hour and when they are saved. Choose “Check now” to see the result at once.',
								'omobile'
							) }
						</Empty>
					)
				}
			/>
		</Screen>
	);
}
