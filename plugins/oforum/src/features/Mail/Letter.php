<?php

declare( strict_types=1 );

namespace OForum\Mail;

/**
 * @internal
 */
final class Letter {
	public function __construct( public string $subject, public string $html, public string $text, public ?string $unsubscribe_url ) {}
}
