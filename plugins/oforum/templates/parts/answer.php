<?php
/**
 * Points to an accepted answer that stands a few posts below.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_post = $args['post'];
?>
<a id="answer-<?php echo esc_attr( $of_post['id'] ); ?>" class="of-answer" href="#reply-<?php echo esc_attr( $of_post['id'] ); ?>">
	<span class="of-badge of-badge--solved"><?php esc_html_e( '✓ Accepted Answer', 'oforum' ); ?></span>
	<bdi class="of-name"><?php echo esc_textarea( $of_post['author']['name'] ); ?></bdi>
	<?php OF_Template::part( 'status', $args ); ?>
	<span class="of-answer__way"><?php esc_html_e( 'Go to the answer', 'oforum' ); ?></span>
	<?php OF_Template::icon( 'down' ); ?>
</a>
