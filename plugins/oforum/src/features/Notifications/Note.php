<?php

declare( strict_types=1 );

namespace OForum\Notifications;

/**
 * A notification, before it is given to anyone.
 *
 * @internal
 */
final class Note {
	/** Nobody can block one, it does not name its moderator, and it outlives the post that it is about. */
	public const MODERATION_NOTICE = 'moderation_notice';

	/** @param string|null $event What happened, if that could be told twice. */
	public function __construct(
		public string $type,
		public string $message,
		public string $url = '',
		public int $post_id = 0,
		public int $from_user = 0,
		public ?string $event = null
	) {}

	public function is_notice(): bool {
		return self::MODERATION_NOTICE === $this->type;
	}

	/** The same for notes that say the same. */
	public function key(): string {
		return md5( implode( ' ', array( $this->type, $this->post_id, $this->from_user, $this->url, $this->message ) ) );
	}
}
