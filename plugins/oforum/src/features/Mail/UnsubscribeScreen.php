<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Permalinks\Urls;
use OForum\Runtime\Failure;

/**
 * The page of a mail's unsubscribe link. Mail scanners follow links, so only a POST changes anything (RFC 8058).
 *
 * @internal
 */
final class UnsubscribeScreen {
	public function __construct( private MailingLists $lists, private Urls $urls ) {}

	public function make(): Screen {
		$token  = Query::text( 'token' );
		$screen = new Screen(
			'unsubscribe-page',
			array( __( 'Unsubscribe', 'oforum' ) ),
			array(
				'done'      => 'POST' === sanitize_text_field( wp_unslash( $_SERVER['REQUEST_METHOD'] ?? '' ) ),
				'error'     => null,
				'forum_url' => $this->urls->forum(),
			)
		);

		$screen->indexed   = false;
		$screen->is_secret = true;

		try {
			$screen->args['label'] = MailingLists::describe( MailingLists::read( $token )[1] );
			if ( $screen->args['done'] ) {
				// phpcs:ignore WordPress.Security.NonceVerification -- The token is the proof: a mail provider has no nonce.
				$all = ! empty( $_POST['all'] );
				$this->lists->leave_by_token( $token, $all );
			}
		} catch ( Failure $failure ) {
			$screen->args['error'] = $failure->getMessage();
			$screen->status        = $failure->status;
		}

		return $screen;
	}
}
