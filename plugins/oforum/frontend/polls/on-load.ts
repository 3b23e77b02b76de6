import './polls.css';
