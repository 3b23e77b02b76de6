<?php

declare( strict_types=1 );

namespace OForum\Spam;

use OForum\Members\Members;
use OForum\Posting\Submission;
use OForum\Runtime\ClientAddress;

/**
 * Asks Akismet about a post. Without a clear answer, the post is not spam.
 *
 * @internal
 */
final class AkismetCheck {
	public function __construct( private AkismetService $service, private ClientAddress $address ) {}

	public function is_spam( Submission $post ): bool {
		if ( ! $this->service->is_on() ) {
			return false;
		}
		$text    = "{$post->title}\n\n{$post->content}\n{$post->other_text}";
		$request = array(
			'user_ip'    => $this->address->get(),
			'user_agent' => sanitize_text_field( wp_unslash( $_SERVER['HTTP_USER_AGENT'] ?? '' ) ),
			'referrer'   => (string) wp_get_raw_referer(),
		) + ( $post->post_id ? array( 'recheck_reason' => 'edit' ) : array() );
		$about   = AkismetService::describe( $post->post_type, $post->place_id, Members::demand( $post->writer->id ), $text );

		return 'true' === AkismetService::ask( 'comment-check', $request + $about );
	}
}
