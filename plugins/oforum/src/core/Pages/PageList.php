<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Services;

/**
 * The pages that features declare and add-ons register, and which of them an address asks for.
 *
 * @internal
 */
final class PageList {
	private const MAX_PAGE = 1000000;

	private const SHAPE = array(
		'title'  => 'text',
		'render' => 'function',
		'for?'   => array( 'everyone', 'members', 'moderators' ),
	);

	public function __construct( private Breadcrumbs $crumbs, private ForumPage $forum, private Urls $urls ) {}

	/** Null when there is nothing at this address for this viewer. */
	public function screen_for( Viewer $viewer ): ?Screen {
		$own   = Address::own_pages();
		$pages = AddOns::entries( 'of_pages', static fn(): mixed => apply_filters( 'of_pages', $own ), $own, self::SHAPE );
		$page  = self::asked_for( $pages );
		if ( ! $page ) {
			return null;
		}
		if ( ! in_array( $page, $own, true ) ) {
			return $this->add_on_screen( $page, $viewer );
		}
		$number = min( self::MAX_PAGE, max( 1, (int) Query::path_part( 'of_page' ) ) );

		// By name, so that only this page's classes load.
		return $viewer->may_read || $page['even_if_closed'] ? Services::call( $page['handler'], $viewer, $number ) : null;
	}

	/**
	 * A page without query vars is at `?of_view=<slug>`.
	 *
	 * @param array<string, array<string, mixed>> $pages
	 * @return array<string, mixed>|null
	 */
	private static function asked_for( array $pages ): ?array {
		$view = $pages[ Query::text( 'of_view' ) ] ?? null;
		if ( $view && ! isset( $view['query_vars'] ) ) {
			return $view;
		}
		foreach ( Address::own_pages() as $page ) {
			$is_missing = static fn( string $name ): bool => '' === Query::path_part( $name );
			if ( null !== $page['query_vars'] && ! array_filter( $page['query_vars'], $is_missing ) ) {
				return $pages[ $page['slug'] ] ?? null;
			}
		}

		return null;
	}

	/** @param array<string, mixed> $page */
	private function add_on_screen( array $page, Viewer $viewer ): ?Screen {
		$audience   = $page['for'] ?? 'everyone';
		$is_allowed = match ( $audience ) {
			'members' => $viewer->id > 0,
			'moderators' => $viewer->is_moderator,
			default => true,
		};
		if ( ! $is_allowed || ! $viewer->may_read ) {
			return null;
		}

		$url     = $this->urls->view( $page['slug'] );
		$content = AddOns::output( 'of_pages', $page['render'] );
		$args    = array(
			'slug'    => $page['slug'],
			'title'   => $page['title'],
			'content' => $content,
			'crumbs'  => $this->crumbs->to_page( $page['title'], $url ),
		);

		$screen          = new Screen( 'add-on-page', array( $page['title'], $this->forum->title() ), $args );
		$screen->url     = $url;
		$screen->indexed = 'everyone' === $audience;
		// So that no cache or search engine keeps the failure.
		$screen->status = null === $content ? 500 : 200;

		return $screen;
	}
}
