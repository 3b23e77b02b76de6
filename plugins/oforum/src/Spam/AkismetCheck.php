<?php

declare( strict_types=1 );

namespace OForum\Spam;

use Akismet;
use OForum\Members\Members;
use OForum\Posting\Submission;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Settings;

/**
 * Asks the Akismet plugin about a post. Without a clear answer, the post is not spam.
 *
 * @internal
 */
final class AkismetCheck {
	/** The member waits for this, and the plugin may try twice. */
	private const TIMEOUT_SECONDS = 4;

	public function __construct( private Settings $settings, private ClientAddress $address ) {}

	public function is_spam( Submission $post ): bool {
		if ( ! $this->settings->get( 'of_akismet_enabled' ) || ! self::is_available() ) {
			return false;
		}
		$user   = Members::demand( $post->writer->id );
		$fields = array(
			'blog'                 => home_url(),
			'blog_lang'            => get_locale(),
			'blog_charset'         => 'UTF-8',
			'user_ip'              => $this->address->get(),
			'user_agent'           => sanitize_text_field( wp_unslash( $_SERVER['HTTP_USER_AGENT'] ?? '' ) ),
			'referrer'             => (string) wp_get_raw_referer(),
			'permalink'            => (string) get_permalink( $post->place_id ),
			'comment_type'         => 'of_thread' === $post->post_type ? 'forum-post' : 'reply',
			'comment_author'       => $user->display_name,
			'comment_author_email' => $user->user_email,
			'comment_content'      => trim( "{$post->title}\n\n{$post->content}\n{$post->other_text}" ),
		) + ( $post->post_id ? array( 'recheck_reason' => 'edit' ) : array() );

		$hurry = static fn( array $args ): array => array( 'timeout' => self::TIMEOUT_SECONDS ) + $args;
		add_filter( 'http_request_args', $hurry );
		try {
			return 'true' === ( Akismet::http_post( Akismet::build_query( $fields ), 'comment-check' )[1] ?? '' );
		} finally {
			remove_filter( 'http_request_args', $hurry );
		}
	}

	public static function is_available(): bool {
		return class_exists( Akismet::class ) && Akismet::get_api_key();
	}
}
