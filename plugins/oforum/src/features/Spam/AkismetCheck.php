<?php

declare( strict_types=1 );

namespace OForum\Spam;

use Akismet;
use OForum\Members\Members;
use OForum\Posting\Submission;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Manifest;
use OForum\Runtime\Settings;

/**
 * Asks Akismet about a post, with the Akismet plugin's key. Without a clear answer, the post is not spam.
 *
 * @internal
 */
final class AkismetCheck {
	private const URL = 'https://rest.akismet.com/1.1/comment-check';
	/** The member waits for this. */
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

		return 'true' === self::ask( $fields );
	}

	public static function is_available(): bool {
		return class_exists( Akismet::class ) && Akismet::get_api_key();
	}

	/**
	 * Not Akismet::http_post(): after a failure it tries twice more, the last time over plain HTTP, and
	 * then keeps the whole site on HTTP for a day.
	 *
	 * @param array<string, string> $fields
	 */
	private static function ask( array $fields ): string {
		$response = wp_remote_post(
			self::URL,
			array(
				'body'        => array( 'api_key' => (string) Akismet::get_api_key() ) + $fields,
				'user-agent'  => sprintf( 'WordPress/%s | OForum/%s', get_bloginfo( 'version' ), Manifest::get( 'version' ) ),
				'timeout'     => self::TIMEOUT_SECONDS,
				'redirection' => 0,
			)
		);

		return wp_remote_retrieve_body( $response );
	}
}
