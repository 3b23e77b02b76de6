<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Members\Bylines;
use OForum\Members\Members;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Replies\ReplyViews;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;
use OForum\Seo\Breadcrumbs;
use OForum\Standing\Authority;
use OForum\Threads\ThreadRows;
use WP_User;

/**
 * @internal
 */
final class ProfileScreen {
	public function __construct( private ThreadRows $threads, private Bylines $bylines, private ThreadStore $thread_store, private ReplyStore $reply_store, private ReplyViews $replies, private Members $members, private ForumPage $forum, private Breadcrumbs $crumbs, private Urls $urls, private Settings $settings ) {}

	/** Null for a page number past the end. */
	public function make( WP_User $user, Viewer $viewer, int $page ): ?Screen {
		$tabs     = $viewer->id === $user->ID ? array( 'threads', 'replies', 'bookmarks', 'notifications', 'subscriptions', 'blocked' ) : array( 'threads', 'replies' );
		$tab      = Query::choice( 'tab', $tabs );
		$per_page = $this->settings->get( 'of_threads_per_page' );
		$query    = array(
			'author_id' => $user->ID,
			'orderby'   => 'date',
			'page'      => $page,
			'per_page'  => $per_page,
		);
		$totals   = array(
			'threads' => $this->thread_store->total( $query, $viewer ),
			'replies' => $this->reply_store->total_by_author( $user->ID, $viewer ),
		);
		$pages    = (int) ceil( ( $totals[ $tab ] ?? 0 ) / $per_page );
		if ( $page > max( 1, $pages ) ) {
			return null;
		}

		$replies = 'replies' === $tab ? $this->reply_store->by_author( $user->ID, $viewer, $page, $per_page ) : array();
		$threads = 'threads' === $tab ? $this->thread_store->page( $query, $viewer ) : $this->thread_store->many( array_column( $replies, 'thread_id' ), $viewer );
		$member  = $this->members->one( $user->ID );
		$url     = fn( int $number, string $of ): string => add_query_arg( 'tab', 'threads' === $of ? false : $of, $this->urls->profile( $member['username'], $number ) );

		$screen          = new Screen(
			'profile-page',
			array( $member['name'], $this->forum->title() ),
			array(
				'member'       => $member,
				'bio'          => Text::decode( wp_strip_all_tags( $user->description ) ),
				'joined_at'    => Time::iso( $user->user_registered ),
				'can_moderate' => Authority::allows( $viewer, $user->ID ),
				'can_block'    => $viewer->id && $viewer->id !== $user->ID,
				'totals'       => $totals,
				'tab'          => $tab,
				'tab_urls'     => array_combine( $tabs, array_map( static fn( string $of ): string => $url( 1, $of ), $tabs ) ),
				'replies'      => $this->replies->many( $replies, $threads, $viewer ),
				'threads'      => array_values( $this->threads->with_authors( $threads, $this->bylines->many( Bylines::ids_in( $threads ), array_column( $threads, 'author_id' ) ), $viewer ) ),
				'crumbs'       => array(
					...$this->crumbs->trail(),
					array(
						'name' => $member['name'],
						'url'  => $url( 1, 'threads' ),
					),
				),
			)
		);
		$screen->indexed = array_sum( $totals ) > 0;

		return $screen->paged( $page, $pages, static fn( int $number ): string => $url( $number, $tab ) );
	}
}
