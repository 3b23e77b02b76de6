<?php

declare( strict_types=1 );

namespace OForum\AkismetVerdicts;

use OForum\Content\Text;
use OForum\Runtime\Failure;
use OForum\Spam\AkismetService;
use OForum\Storage\PostMeta;

/**
 * The task that tells Akismet the latest verdict on a post.
 *
 * @internal
 */
final class Sender {
	public function __construct( private AkismetService $service ) {}

	public function send( int $post_id ): void {
		$post    = get_post( $post_id );
		$author  = $post ? get_userdata( (int) $post->post_author ) : false;
		$verdict = PostMeta::text( $post_id, Verdicts::META );
		// Akismet needs it. It is kept for 90 days, and never of a moderator.
		$user_ip = PostMeta::text( $post_id, 'of_author_ip' );
		if ( ! $post || ! $author || '' === $user_ip || ! in_array( $verdict, array( 'spam', 'ham' ), true ) || ! $this->service->is_on() ) {
			return;
		}

		$place_id = (int) PostMeta::text( $post_id, 'of_thread' === $post->post_type ? 'of_thread_room_id' : 'of_reply_thread_id' );
		$about    = AkismetService::describe( $post->post_type, $place_id, $author, Text::decode( $post->post_title ) . "\n\n{$post->post_content}" );

		if ( ! str_starts_with( AkismetService::ask( "submit-{$verdict}", compact( 'user_ip' ) + $about ), 'Thanks' ) ) {
			throw new Failure( 'oforum_akismet_failed', __( 'Akismet did not answer, or refused the site’s key.', 'oforum' ), 502 );
		}
	}
}
