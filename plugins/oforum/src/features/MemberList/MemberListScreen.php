<?php

declare( strict_types=1 );

namespace OForum\MemberList;

use OForum\Access\Viewer;
use OForum\Pages\Assets;
use OForum\Pages\Breadcrumbs;
use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Permalinks\Urls;

/** @internal */
final class MemberListScreen {
	public function __construct( private MemberList $members, private Breadcrumbs $crumbs, private Urls $urls ) {}

	public function make( Viewer $viewer, int $page ): ?Screen {
		if ( ! $this->members->is_on() ) {
			return null;
		}
		$text  = mb_substr( Query::text( 'q' ), 0, 60 );
		$found = $this->members->page( $text, $page, $viewer );
		$url   = $this->urls->view( 'members' );
		$title = __( 'Members', 'oforum' );
		// A form drops its action's query.
		wp_parse_str( (string) wp_parse_url( $url, PHP_URL_QUERY ), $kept );
		$args = array(
			'title'      => $title,
			'members'    => $found['members'],
			'text'       => $text,
			'action_url' => $url,
			'kept'       => $kept,
			'crumbs'     => $this->crumbs->to_page( $title, $url ),
		);

		$screen          = new Screen( 'members-page', array( $title ), $args );
		$screen->indexed = false;
		// Kept out of page caches, so that leaving the list takes effect at once.
		$screen->is_secret = true;
		Assets::add_member_styles();

		$searched = add_query_arg( 'q', '' === $text ? false : rawurlencode( $text ), $url );
		$page_url = static fn( int $number ): string => add_query_arg( 'of_page', $number > 1 ? $number : false, $searched );

		return $screen->paged( $page, $page + (int) $found['has_more'], $page_url );
	}
}
