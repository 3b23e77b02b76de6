<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\PageAccess;
use OForum\Access\Viewer;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;

/**
 * What stands in for a page that is hidden or never was. It is the same for both, so that neither
 * gives the other away.
 *
 * @internal
 */
final class ClosedScreen {
	public function __construct( private PageAccess $access, private ForumPage $forum, private Urls $urls ) {}

	public function make(): Screen {
		$screen = new Screen( 'restricted-page', array( $this->forum->title() ), array( 'forum_url' => $this->urls->forum() ) );

		if ( $this->access->asks_for_password() ) {
			$screen->template = 'password-page';
			$screen->args    += array(
				'title'      => $this->forum->title(),
				'action_url' => site_url( 'wp-login.php?action=postpass', 'login_post' ),
				// Core keeps whatever was entered in a cookie, and checks it on the page.
				'was_wrong'  => isset( $_COOKIE[ 'wp-postpass_' . constant( 'COOKIEHASH' ) ] ),
			);
		} elseif ( ! Viewer::current()->may_read ) {
			foreach ( $this->forum->ids_in_view() as $page_id ) {
				/** @internal A membership plugin's own words, as HTML, which say how to join. */
				$screen->args['how_to_join'] = apply_filters( 'of_how_to_join', $screen->args['how_to_join'] ?? '', $page_id );
			}
		}
		$screen->indexed = false;

		return $screen;
	}
}
