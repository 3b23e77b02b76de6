<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Members\Directory;
use OForum\Members\Members;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;
use WP_User;

/** @internal */
final class ProfileScreen {
	public function __construct(
		private Directory $directory,
		private Members $members,
		private ProfilePosts $posts,
		private ForumPage $forum,
		private Breadcrumbs $crumbs,
		private Urls $urls,
		private Settings $settings
	) {}

	/** Null for a page number past the end. */
	public function make( Viewer $viewer, int $page ): ?Screen {
		$user = $this->directory->find_profile( Query::path_part( 'of_profile' ), $viewer );
		$tabs = $user ? ProfileTabs::of( $user, $viewer ) : array();
		if ( ! $user || ! $tabs ) {
			return null;
		}
		$tab      = Query::choice( 'tab', array_keys( $tabs ) );
		$per_page = $this->settings->get( 'of_threads_per_page' );
		$totals   = $this->posts->totals( $user->ID, $viewer );
		$pages    = (int) ceil( ( $totals[ $tab ] ?? 0 ) / $per_page );
		if ( $page > max( 1, $pages ) ) {
			return null;
		}

		$member = $this->members->one( $user->ID );
		$args   = array(
			'member'    => $member,
			'bio'       => Text::decode( wp_strip_all_tags( $user->description ) ),
			'joined_at' => Time::iso( $user->user_registered ),
			'totals'    => $totals,
			'crumbs'    => $this->crumbs->to_page( $member['name'], $this->urls->profile( $member['username'] ) ),
		);
		$args  += $this->tab_args( $tabs, $tab, $user, $member['username'] );
		$args  += $this->posts->page( $tab, $user->ID, $viewer, $page, $per_page );
		/** @internal */
		$args = apply_filters( 'of_profile_page_args', $args, $user->ID, $viewer );

		$screen          = new Screen( 'profile-page', array( $member['name'], $this->forum->title() ), $args );
		$screen->indexed = array_sum( $totals ) > 0;

		return $screen->paged( $page, $pages, fn( int $number ): string => $this->url( $member['username'], $tab, $number ) );
	}

	/**
	 * @param array<string, array<string, mixed>> $tabs
	 * @return array<string, mixed>
	 */
	private function tab_args( array $tabs, string $open, WP_User $user, string $username ): array {
		$links    = array();
		$own_urls = array();
		foreach ( $tabs as $slug => $tab ) {
			$links[ $slug ] = array(
				'label'     => $tab['label'],
				'url'       => $this->url( $username, $slug, 1 ),
				'is_add_on' => isset( $tab['render'] ),
			);
			if ( ! isset( $tab['render'] ) ) {
				$own_urls[ $slug ] = $links[ $slug ]['url'];
			}
		}
		$render = $tabs[ $open ]['render'] ?? null;

		return array(
			'tab'      => $open,
			'tabs'     => $links,
			// For a theme's copy of the template of 1.0.0, which has no label for an add-on's tab.
			'tab_urls' => $own_urls,
			'content'  => $render ? AddOns::output( 'of_profile_tabs', $render, $user ) : null,
		);
	}

	private function url( string $username, string $tab, int $page ): string {
		return add_query_arg( 'tab', 'threads' === $tab ? false : $tab, $this->urls->profile( $username, $page ) );
	}
}
